// Raise the version when the shape of anything in the record changes. Copies of different versions
// then keep apart, and do not misread each other.
const RECORD = /* @__PURE__ */ Symbol.for('bide.runtime.4');

type Page = Record<symbol, Record<string, unknown> | undefined>;

/**
 * Gives a getter for a value that every copy of Bide in the page shares. The first to ask makes the
 * value, so importing a file changes nothing.
 */
export const shared =
  <Value>(name: string, create: () => Value) =>
  () => {
    const record = ((globalThis as Page)[RECORD] ??= {});
    return (record[name] ??= create()) as Value;
  };
