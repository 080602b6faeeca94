// Hears what the visitor does inside loading islands, and hands each event to the right ones.
import { captureAt, listenInside } from '../../support/listen.js';
import { remember } from '../../support/remember.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { ancestry, isElement } from '../../support/tree.js';
import { activationOf, type Activation } from './activation.js';
import { RETOLD_TYPES } from './playback.js';

const HELD_TYPES = ['click', 'submit'];
const ALL_TYPES = [...HELD_TYPES, ...RETOLD_TYPES];

export interface Interceptor {
  readonly roots: Element[];
  /** Whether it would keep a click or submit from every handler, at this moment. */
  holds(activation: Activation): boolean;
  /** Hears a click or a key elsewhere in the page, which may close what was opened inside. */
  overhear(event: Event, path: Element[]): void;
  /** Takes an event. Unless it is held, it goes on its way. */
  take(event: Event, path: Element[], activation?: Activation, isHeld?: boolean): void;
}

interface Registration {
  interceptor: Interceptor;
  /** The shadow roots in which it listens, since some events never leave one. */
  shadowRoots?: Map<ShadowRoot, Stop>;
  /** An event is heard again at each shadow root on its way in. */
  heard?: WeakSet<Event>;
}

const registrations = new Set<Registration>();
const stops: Stop[] = [];

const listenIn = (registration: Registration, tree: EventTarget) => {
  if (!(tree instanceof ShadowRoot)) return;
  registration.shadowRoots ??= new Map();
  remember(registration.shadowRoots, tree, () =>
    captureAt(tree, ALL_TYPES, (event) => onEvent(event)),
  );
};

/** Those that an event is inside and that have yet to hear it, from the inside out. */
const newTo = (event: Event, path: Element[]) => {
  const all = [...registrations].filter(({ heard }) => !heard?.has(event));
  return [
    ...new Set(
      path.flatMap((element) =>
        all.filter(({ interceptor }) => interceptor.roots.includes(element)),
      ),
    ),
  ];
};

const tellOthers = (event: Event, path: Element[]) => {
  for (const registration of registrations) {
    // One that has heard nothing has nothing open. One behind a closed root may yet hear this.
    const { heard, shadowRoots, interceptor } = registration;
    const mayBeInside = [...(shadowRoots?.keys() ?? [])].some(
      ({ host, mode }) => mode === 'closed' && host === path[0],
    );
    if (!heard || heard.has(event) || mayBeInside) continue;
    heard.add(event);
    interceptor.overhear(event, path);
  }
};

const onEvent = (event: Event) => {
  const nodes = event.composedPath();
  const path = nodes.filter(isElement);
  const around = newTo(event, path);
  const isDismissal = event.type === 'click' || event.type === 'keydown';
  if (around.length === 0 && !isDismissal) return;
  for (const registration of around) {
    (registration.heard ??= new WeakSet()).add(event);
    for (const node of nodes) listenIn(registration, node);
  }

  const mayBeHeld = around.length > 0 && HELD_TYPES.includes(event.type);
  const activation = mayBeHeld ? activationOf(event, path) : undefined;
  // The innermost starts last, so one delivery by it reaches the handlers of all.
  const holder = activation && around.find(({ interceptor }) => interceptor.holds(activation));
  if (holder) {
    if (activation.effect !== 'instant') event.preventDefault();
    event.stopImmediatePropagation();
    holder.interceptor.take(event, path, activation, true);
  } else {
    for (const { interceptor } of around) interceptor.take(event, path, activation);
    if (isDismissal) tellOthers(event, path);
  }
};

/** `trigger` is the event that woke the island, which may still be on its way. */
export const intercept = (interceptor: Interceptor, trigger?: Event): Stop => {
  const registration: Registration = { interceptor };
  registrations.add(registration);
  // Around the whole document, so that they hear the very event that met a trigger further in.
  if (stops.length === 0) {
    stops.push(
      listenInside(document, HELD_TYPES, onEvent),
      captureAt(document, RETOLD_TYPES, onEvent),
    );
  }
  for (const root of interceptor.roots) {
    if (root.getRootNode() !== document)
      for (const node of ancestry(root)) listenIn(registration, node);
  }
  const isPastListeners = registration.shadowRoots && trigger?.currentTarget;
  if (isPastListeners && ALL_TYPES.includes(trigger.type)) onEvent(trigger);

  return () => {
    registrations.delete(registration);
    registration.shadowRoots?.forEach((stop) => stop());
    if (registrations.size === 0) stopAll(stops);
  };
};
