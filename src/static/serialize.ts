import type { GDom } from '../gdom/install.js';
import { escapeCode, toJson } from './escape.js';

/** A function that runs in the browser. Only its text gets there, so it sees no outer variable. */
export type ScriptFunction<Options> = (gDom: GDom, options: Options) => unknown;

const METHOD = /^(?!(async\s+)?function\b|async\s*\()(async\s+)?[\w$]+\s*\(/;

/** The code that calls `run` with `window` and `options`. It is safe inside a `<script>`. */
export const serializeScript = <Options>(
  run: ScriptFunction<Options>,
  options?: Options,
): string => {
  if (typeof run !== 'function' || /\{\s*\[native code]\s*}$/.test(run.toString())) {
    throw Error('expected a function written in the source, not a bound or built-in one, or text');
  }
  const source = escapeCode(run.toString());
  // In a JavaScript literal, unlike in JSON, a plain __proto__ key sets the prototype.
  const literal = toJson(options ?? {}).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
  return `(${METHOD.test(source) ? `Object.values({${source}})[0]` : source})(window, ${literal});`;
};
