import type * as Preact from 'preact';
import { inBrief } from './in-brief.js';
import { warn } from './warnings.js';

export type Component = (...args: unknown[]) => unknown;

/**
 * Gives the way to make children into what Preact can render. It would render nothing for a `Set`,
 * a promise or a plain object, and not say so.
 */
export const childrenFor = ({ h, isValidElement }: typeof Preact) => {
  const renderable = (child: unknown): unknown => {
    if (typeof child !== 'object' || !child || isValidElement(child)) return child;
    if (Symbol.iterator in child) return [...(child as Iterable<unknown>)].map(renderable);
    if (child instanceof Promise) return h((async () => child as Promise<unknown>) as never, null);
    warn(`expected text or JSX as a child, not ${inBrief(child)}. It is left out`);
    return null;
  };

  // In a list, since Preact takes the children out of a fragment that is the whole result, unseen.
  const apply = (component: Component, self: unknown, args: unknown[]) => [
    renderable(component.apply(self, args)),
  ];
  return {
    renderable,
    withRenderableResult: (component: Component) => new Proxy(component, { apply }),
  };
};
