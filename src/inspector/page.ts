import type { Strategy } from '../strategy/types.js';

/** What the page may have put on `window`. The inspector has no other way into the runtime. */
interface PageGlobals {
  Bide?: { parse?(expression: string): Strategy; load?(element: Element): Promise<unknown> };
  Alpine?: {
    prefixed(name: string): string;
    asyncLoad?(element: Element): Promise<unknown>;
    asyncOptions?(changes: object): { defaultStrategy?: string };
  };
  AsyncAlpineOptions?: { defaultStrategy?: string };
  loadDynamicComponent?(id: string): Promise<unknown>;
}

export const page = () => window as PageGlobals;

export const alpineName = (name: string) => page().Alpine?.prefixed(name) ?? `x-${name}`;
