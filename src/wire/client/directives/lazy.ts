// Lazy components as islands: a server's placeholder, and an element that the page's host fills.
import { waitFor } from '../../../core/island/expression.js';
import type { Adapter } from '../../../core/island/island.js';
import { begin, end } from '../../../core/island/life-cycle.js';
import { islandOf } from '../../../core/island/registry.js';
import { readUnlessBare } from '../../../support/attributes.js';
import { report } from '../../../support/report.js';
import type { Stop } from '../../../support/stop.js';
import { nextMicrotask } from '../../../support/timers.js';
import { armTriggers } from '../../../core/triggers/arm-triggers.js';
import { parse } from '../../../core/triggers/parse.js';
import type { Bind } from '../directive.js';
import { componentOf, INTERSECT_ATTRIBUTE, nameOf, type Component } from '../component.js';
import { connection, updateUrl } from '../connection.js';
import type { Data } from '../data.js';
import { requestMount, wakePlaceholder } from '../requests.js';

/** A bare `wire:lazy` means what `lazy: true` does. With none, the server's own meaning holds. */
const expressionOf = (element: Element) => {
  const waitsForView =
    element.hasAttribute('wire:lazy') || element.hasAttribute(INTERSECT_ATTRIBUTE);
  return readUnlessBare(element, 'wire:lazy')?.trim() || (waitsForView ? 'visible' : 'eager');
};

const arm = (element: Element) => {
  const island = islandOf(element, 'wire');
  if (island) waitFor(island, expressionOf(element));
};

/** A failed mount may have had effects, so these adapters never try again unasked. */
const beginLazy = (element: Element, adapter: Adapter): Stop => {
  const island = islandOf(element, 'wire') ?? begin(adapter, element);
  arm(element);
  return () => {
    // A component that has loaded stays so, even if it leaves the page and comes back.
    if (island.phase !== 'ready') end(island);
  };
};

/** Makes a component's placeholder an island. */
export const beginPlaceholder = (component: Component): Stop => {
  const stop = beginLazy(component.root, {
    kind: 'wire',
    describe: ({ phase }) => ({
      name: nameOf(component),
      sources: phase === 'waiting' ? [] : [updateUrl()],
    }),
    // The reply is applied as it comes, like any other, so nothing is left to start.
    async download() {
      if (component.lazyCall) await requestMount(component);
      return () => {};
    },
  });
  // An action may have come first, or the mount of an earlier life may be on its way.
  if (component.isBusy || component.queued.length > 0) wakePlaceholder(component);
  return stop;
};

const paramsOf = (element: Element) => {
  try {
    return JSON.parse(element.getAttribute('wire:params') ?? '{}') as Data;
  } catch (cause) {
    throw new Error('Bide: expected JSON in wire:params', { cause });
  }
};

/** `wire:mount`: has the page's own host render a component into this element. */
export const bindMount: Bind = ({ element, value: name }, stops) => {
  const download = async () => {
    if (!connection.host) throw new Error('Bide: wire:mount needs startWire({ host })');
    const html = await connection.host.wire(name, {
      params: paramsOf(element),
      // It has waited already, so the component's own `lazy` does not count.
      lazy: element.hasAttribute('wire:lazy') ? false : undefined,
    });
    return async () => {
      element.innerHTML = html;
      // By then the component's directives are bound.
      await nextMicrotask();
    };
  };
  stops.push(
    beginLazy(element, { kind: 'wire', describe: () => ({ name, sources: [] }), download }),
  );
};

/** `wire:lazy`: when a placeholder, or a `wire:mount`, is to load. */
export const bindLazy: Bind = ({ element }, stops) => {
  if (element.hasAttribute('wire:mount') || element.hasAttribute('wire:id')) {
    // The island is the other directive's. This one only follows the expression as it changes.
    arm(element);
    stops.push(() => arm(element));
    return;
  }
  // Further inside a placeholder, it is one more way to wake that.
  const component = componentOf(element);
  const onError = (error: unknown) => report(error, element, nameOf(component));
  const onMet = () => wakePlaceholder(component);
  stops.push(armTriggers(parse(expressionOf(element)), element, onMet, onError).stop);
};
