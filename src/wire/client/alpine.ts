import type { Stop } from '../../support/stop.js';

export interface Accessors {
  get: () => unknown;
  set: (value: unknown) => void;
}

/** The part of Alpine that wire components use. */
export interface Alpine {
  magic(
    name: string,
    create: (element: Element, utilities: { cleanup: (stop: Stop) => void }) => unknown,
  ): void;
  addRootSelector(selector: () => string): void;
  findClosest(element: Element | null, test: (each: Element) => unknown): Element | undefined;
  closestDataStack(element: Element): object[];
  interceptInit(callback: (element: Element) => void): void;
  bind(element: Element, directives: Record<string, () => unknown>): unknown;
  reactive<Value>(value: Value): Value;
  effect(run: () => void): unknown;
  release(effect: unknown): void;
  evaluate(
    element: Element,
    code: string,
    extras?: { scope?: object; params?: unknown[] },
  ): unknown;
  dontAutoEvaluateFunctions(run: () => void): void;
  entangle(outer: Accessors, inner: Accessors): Stop;
  interceptor(
    initialize: (initial: unknown, get: Accessors['get'], set: Accessors['set']) => unknown,
  ): (initial: unknown) => object;
}

export const alpine = () => (window as { Alpine?: Alpine }).Alpine;
