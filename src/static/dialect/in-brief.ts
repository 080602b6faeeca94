import { inspect } from 'node:util';

/** Shows a value on one line of an error message, without what is nested in it. */
export const inBrief = (value: unknown) => inspect(value, { depth: 0, breakLength: Infinity });
