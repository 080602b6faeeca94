// The language with its features. They are added on first use, since importing has no side effect.
import { parse as parseInCore } from '../core/triggers/parse.js';
import { when as whenInCore } from '../core/triggers/when.js';
import { use } from '../core/use.js';
import { languageHints } from '../features/hints/index.js';
import { layoutOfTriggers } from '../features/layout/index.js';
import { printing } from '../features/printing/index.js';

/** Parses an expression into a tree, which callers share. Throws a `StrategyError` if it is bad. */
export const parse: typeof parseInCore = (expression) => {
  use(languageHints);
  return parseInCore(expression);
};

/** Resolves when the expression is met, with the event that met it. Rejects if it is bad. */
export const when: typeof whenInCore = (expression, options) => {
  use(languageHints, layoutOfTriggers, printing);
  return whenInCore(expression, options);
};
