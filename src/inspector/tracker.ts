import type { Failure, State } from '../island/island.js';
import { STATE_ATTRIBUTE } from '../island/state.js';
import { stopAll, type Stops } from '../strategy/stop.js';
import { listen } from '../triggers/listen.js';
import { after } from '../triggers/timer.js';
import { mirrorOf, type Mirror } from './mirror.js';
import { EXPRESSION_ATTRIBUTES, lazySelector, staticWidgets, subjectOf } from './subjects.js';
import type { Subject } from './subjects.js';

// The mirror of `idle` or a timer may be this much behind the real one, in ms.
const LAG = 200;

/** One lazy element, and what has happened to it. Times are from the start of the navigation. */
export interface Tracked extends Subject {
  element: Element;
  mirror: Mirror;
  state: State | 'waiting';
  foundAt: number;
  loadingAt?: number;
  settledAt?: number;
  failure?: string;
  /** Whether the inspector has skipped its wait. */
  isForced?: boolean;
  /** Counts its changes, so that a row is drawn only when it has one. */
  version: number;
}

/** Keeps a record of each lazy element in the page. */
export const track = (onChange: () => void) => {
  const records = new Map<Element, Tracked>();

  const touch = (record?: Tracked) => {
    if (record) record.version++;
    onChange();
  };

  const forget = (element: Element) => {
    records.get(element)?.mirror.stop();
    if (records.delete(element)) onChange();
  };

  const add = (element: Element, subject = subjectOf(element)) => {
    const old = records.get(element);
    // As in the runtime, a new expression counts only while the old one is awaited.
    const keeps = old && (old.isForced || old.state !== 'waiting');
    if (!subject || keeps || old?.expression === subject.expression) return;
    forget(element);
    const state = (element.getAttribute(STATE_ATTRIBUTE) as State | null) ?? 'waiting';
    const foundAt = performance.now();
    const mirror = mirrorOf(subject.expression, element, () => touch(records.get(element)));
    if (state !== 'waiting') mirror.stop();
    records.set(element, { ...subject, element, mirror, state, foundAt, version: 0 });
    onChange();
  };

  const setState = (record: Tracked, state: State, failure?: Failure) => {
    record.state = state;
    record.failure = failure && `${(failure.cause as Error | undefined)?.message ?? failure.cause}`;
    record[state === 'loading' ? 'loadingAt' : 'settledAt'] = performance.now();
    if (state === 'loading') record.settledAt = undefined;
    after(record.mirror.stop, LAG);
    touch(record);
  };

  const scan = (node: Node) => {
    if (!(node instanceof Element) || !node.isConnected) return;
    for (const each of [node, ...node.querySelectorAll(lazySelector())]) add(each);
  };
  const scanPage = () => {
    scan(document.documentElement);
    for (const [element, subject] of staticWidgets()) add(element, subject);
  };

  const observer = new MutationObserver((mutations) => {
    if (mutations.some(({ removedNodes }) => removedNodes.length)) {
      for (const element of records.keys()) if (!element.isConnected) forget(element);
    }
    for (const { addedNodes, attributeName, target } of mutations) {
      for (const node of attributeName ? [target] : addedNodes) scan(node);
    }
  });
  observer.observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: EXPRESSION_ATTRIBUTES,
  });

  const hear = (event: Event) => {
    const { type, target, detail } = event as CustomEvent<Failure | undefined>;
    if (target instanceof Element) add(target);
    const record = records.get(target as Element);
    // A wire component that has loaded tells of its failed actions in the same way.
    if (record && !(type === 'bide:error' && record.state === 'ready')) {
      setState(record, type.slice('bide:'.length) as State, detail);
    }
  };
  const stops: Stops = [
    listen(['bide:loading', 'bide:ready', 'bide:error'], hear, document),
    // A built page's list of widgets comes last, and Alpine's prefix is known once it starts.
    listen(['DOMContentLoaded', 'alpine:initializing', 'bide:inserted'], scanPage),
    () => observer.disconnect(),
    () => [...records.keys()].forEach(forget),
  ];
  scanPage();
  return { records, setState, stop: () => stopAll(stops) };
};
