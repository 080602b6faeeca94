import { remember } from '../support/remember.js';

// Raise the version when the shape of anything in the record changes. Copies of different versions
// then keep apart, and do not misread each other.
const RECORD_KEY = 'bide.runtime.3';

type PageRecord = Map<string, unknown>;

const findRecord = (): PageRecord =>
  ((globalThis as Record<symbol, PageRecord | undefined>)[Symbol.for(RECORD_KEY)] ??= new Map<
    string,
    unknown
  >());

/**
 * Gives a getter for a value that every copy of Bide in the page shares. The first to ask makes the
 * value, so importing a file changes nothing.
 */
export const shared = <Value>(name: string, create: () => Value) => {
  let value: Value | undefined;
  return () => (value ??= remember(findRecord(), name, create) as Value);
};
