// Pug, Slim and Haml write a tag with no angle brackets, so their attributes are found by name.
import type { Attribute } from './attributes.js';

export const INDENTED_FILE = /\.(pug|jade|slime?|haml)$/i;

const COMMENT = /^\s*(\/|-#)/;
// `name="value"`, or in a hash, `"name": "value"` and `"name" => "value"`.
const ATTRIBUTE =
  /(?<=[\s({[,]["']?)((?:a?x|data|wire)[-:][\w.:-]{1,40})["']?\s?(?:=>?|:)\s?(["'])([^\r\n]{0,1024}?)\2(?=[\s,)}\]]|$)/gi;

export function* attributesInLines(text: string): Generator<Attribute> {
  /** The indentation of the comment that the lines are in. */
  let commentDepth = Infinity;
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    const depth = line.search(/\S/);
    if (depth < 0 || depth > commentDepth) continue;
    commentDepth = COMMENT.test(line) ? depth : Infinity;
    if (commentDepth === depth) continue;
    // A tag may go on in the next line.
    const tag = { name: '', mayHaveMore: true };
    for (const { 0: whole, 1: name = '', 3: value = '', index } of line.matchAll(ATTRIBUTE)) {
      const valueOffset = start + index + whole.length - value.length - 1;
      yield { tag, name: name.toLowerCase(), nameOffset: start + index, value, valueOffset };
    }
  }
}
