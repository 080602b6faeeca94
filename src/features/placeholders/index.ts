// `x-load` on the placeholder of a lazy Livewire component, in a page with Livewire's own client.
// Alpine is not kept out of it, since Livewire must know the component when its parent updates.
import { waitFor } from '../../core/island/expression.js';
import type { Island } from '../../core/island/island.js';
import { begin, end, wake } from '../../core/island/life-cycle.js';
import { islandOf } from '../../core/island/registry.js';
import { readUnlessBare } from '../../support/attributes.js';
import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { pause } from '../../support/timers.js';
import { catalogue, componentOf } from '../../core/alpine/components.js';
import { holderOf } from '../../core/alpine/gate.js';
import { setIgnored } from '../../core/alpine/private-fields.js';
import type { Feature } from '../../core/use.js';
import { alpine } from '../../core/alpine/instance.js';

interface Commit {
  component: { id: string };
  fail(callback: () => void): void;
}

interface StockClient {
  start?: unknown;
  find(id: string): Record<string, (argument: string) => Promise<unknown>> | undefined;
  hook(name: 'commit', callback: (commit: Commit) => void): Stop;
}

const LAZY_CALL = /\$wire\.(__lazyLoad|_lazyMount)\(\s*['"](.*?)['"]/;
/** Keeps the call where Alpine does not run it. A morph or a visit may copy the element. */
const KEPT_CALL = 'data-bide-mount';
const ACTIONS = ['click', 'submit', 'input', 'change', 'keydown'];

const stockClient = () => {
  const { Livewire } = window as { Livewire?: StockClient };
  return Livewire?.start ? Livewire : undefined;
};

const callAttributeOf = (element: Element) =>
  [KEPT_CALL, alpine().prefixed('intersect'), alpine().prefixed('init')].find((name) =>
    LAZY_CALL.test(element.getAttribute(name) ?? ''),
  );

/** Beside an `x-data` that names a component, `x-load` is about that component. */
const isPlaceholder = (element: Element) =>
  element.hasAttribute('wire:id') &&
  element.hasAttribute(alpine().prefixed('load')) &&
  stockClient() !== undefined &&
  callAttributeOf(element) !== undefined &&
  componentOf(element) === '';

const mount = (island: Island) =>
  new Promise((resolve, reject) => {
    const { element } = island;
    const id = element.getAttribute('wire:id') ?? '';
    const [, method = '', argument = ''] =
      LAZY_CALL.exec(element.getAttribute(KEPT_CALL) ?? '') ?? [];
    const [client, wire] = [stockClient(), stockClient()?.find(id)];
    if (!client || !wire) throw new Error(`Bide: Livewire has no component "${id}"`);
    // Livewire leaves the promise of a failed call unsettled.
    const stop = client.hook('commit', (commit) => {
      if (commit.component.id !== id) return;
      commit.fail(() => reject(new Error('Bide: the request that mounts this component failed')));
    });
    island.stops.push(stop);
    void wire[method]?.(argument).then(resolve).finally(stop);
  });

/** Any request would have the server take the component for loaded, so the mount must go first. */
const wakeBeforeActions = (island: Island) => {
  const isWired = (target: EventTarget) =>
    target instanceof Element &&
    target !== island.element &&
    island.element.contains(target) &&
    target
      .getAttributeNames()
      .some((name) => /^wire:(model|click|submit|change|input|keydown)/.test(name));
  const wakeIfWired = (event: Event) => event.composedPath().some(isWired) && wake(island);
  return ACTIONS.map((type) => on(island.element, type, wakeIfWired, { capture: true }));
};

/** Takes a placeholder's own trigger away before Alpine reads it, and has it wait for `x-load`. */
const adoptPlaceholder = (element: Element) => {
  const attribute = callAttributeOf(element);
  if (!attribute || !element.isConnected || islandOf(element, 'wire')) return;
  const call = element.getAttribute(attribute) ?? '';
  element.removeAttribute(attribute);
  element.setAttribute(KEPT_CALL, call);

  const island = begin(
    {
      kind: 'wire',
      describe: () => ({ name: element.getAttribute('wire:name') ?? '', sources: [] }),
      async download(self) {
        await mount(self);
        // Livewire merges the markup in a moment after it has answered the call.
        await pause(0);
        return () => stopAll(self.stops);
      },
    },
    element,
  );
  island.stops.push(...wakeBeforeActions(island));
  alpine().onElRemoved(element, () => end(island));
  waitFor(
    island,
    readUnlessBare(element, alpine().prefixed('load')) || catalogue().options.defaultStrategy || '',
  );
};

export const placeholders: Feature = {
  name: 'placeholders',
  identify: (next, element, kind) =>
    kind === 'Alpine' && isPlaceholder(element) ? undefined : next(element, kind),
  install(next, instance, scan) {
    // Before the gate's own, which is to take it for a running element.
    instance.interceptInit((element) => {
      if (!isPlaceholder(element) || (element.parentElement && holderOf(element.parentElement)))
        return;
      catalogue().admitted.set(element, '');
      setIgnored(element, false);
      adoptPlaceholder(element);
    });
    next(instance, scan);
  },
};
