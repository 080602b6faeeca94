// Finds the attributes in a template. No HTML parser can: a tag may hold code, with `>` and quotes in it.
import { createCursor, type Cursor } from './cursor.js';
import type { Dialect } from './dialects.js';

export interface Tag {
  name: string;
  holdsMarkup?: boolean;
  /** Set if it has code among its attributes, or is a component's. Either may add more of them. */
  mayHaveMore?: boolean;
}

export interface Attribute {
  tag: Tag;
  /** In lower case. */
  name: string;
  nameOffset: number;
  /** As it is written, without its quotes. Undefined if it is code. */
  value?: string;
  valueOffset: number;
}

const TAG_START = /<([.:]?[a-z][\w:.-]*)(?=[\s/>])/iy;
const COMPONENT = /^([A-Z][a-z]|x-)|[.:]/;
const SPREADS = /^(x-bind|v-bind)$/;
const NAME = /[^\s"'<>/=(){}]+/y;
const EQUALS = /\s*=\s*/y;
const UNQUOTED = /[^\s"'<>({]*/y;
const LITERAL_IN_BRACES = /(?<opening>\{\s*(["'`]))(?<literal>[^"'`\\]*)\2\s*\}/y;
const STRING = /"[^"\n]{0,500}"|'[^'\n]{0,500}'/y;
// Nothing that a dialect skips begins with one of these.
const PLAIN_TEXT = /[^<{}()@/#"']+/y;
const SPACE = /\s+/y;

/** The elements whose content is not markup, with their ends. */
const RAW_TEXT = new Map(
  ['script', 'style', 'textarea', 'xmp'].map((tag) => [tag, new RegExp(`</${tag}`, 'gi')]),
);
const MARKUP_TYPE = /html|template|tmpl/i;

/** An open tag, or the closing bracket of some code inside one. */
type Level = Tag | '}' | ')';

const readValue = (text: string, cursor: Cursor, { inValues }: Dialect) => {
  const start = cursor.position();
  const quote = cursor.current();
  if (quote === '"' || quote === "'") {
    cursor.step();
    while (!cursor.isAtEnd() && cursor.current() !== quote) {
      if (!cursor.take(PLAIN_TEXT) && !cursor.skipPair(inValues)) cursor.step();
    }
    const value = text.slice(start + 1, cursor.position());
    cursor.step();
    return { value, valueOffset: start + 1 };
  }
  const { opening, literal } = cursor.take(LITERAL_IN_BRACES)?.groups ?? {};
  if (opening) return { value: literal, valueOffset: start + opening.length };

  const [value = ''] = cursor.take(UNQUOTED) ?? [];
  const next = cursor.current() ?? '';
  const goesOnAsCode = /[<{]/.test(next) || (next === '(' && !/^[\w-]+$/.test(value));
  if (goesOnAsCode) return { valueOffset: start };
  const [rest = ''] = cursor.take(/[^\s>]*/y) ?? [];
  return { value: (value + rest).replace(/\/$/, ''), valueOffset: start };
};

export function* attributesIn(text: string, dialect: Dialect): Generator<Attribute> {
  const cursor = createCursor(text);
  const levels: Level[] = [];

  /** Steps over one character, and notes the bracket or tag that it opens or closes. */
  const step = (level?: Level) => {
    const character = cursor.current();
    cursor.step();
    if (!level) return;
    if (typeof level === 'object' && !/[/>]/.test(character ?? '')) level.mayHaveMore = true;
    if (character === '{') levels.push('}');
    else if (character === '(') levels.push(')');
    else if (character === level) levels.pop();
    else if (typeof level === 'object' && /[>})]/.test(character ?? '')) {
      levels.pop();
      const end = RAW_TEXT.get(level.name);
      const isSelfClosing = text[cursor.position() - 2] === '/';
      if (end && !level.holdsMarkup && !isSelfClosing) cursor.skipPast(end);
    }
  };

  while (!cursor.isAtEnd()) {
    const level = levels.at(-1);
    const isInTag = typeof level === 'object';
    if (cursor.take(isInTag ? SPACE : PLAIN_TEXT)) continue;
    if (cursor.skipPair(dialect.skipped)) {
      if (isInTag) level.mayHaveMore = true;
      continue;
    }
    if (isInTag && cursor.take(/<\/\w+>/y)) continue;
    if (level === ')' && cursor.take(STRING)) continue;

    // CFML has tags within tags, and JSX has them within attributes.
    const tag = cursor.take(TAG_START)?.[1];
    const nameOffset = cursor.position();
    const name = !tag && isInTag ? cursor.take(NAME)?.[0].toLowerCase() : undefined;
    if (tag) {
      if (isInTag) level.mayHaveMore = true;
      levels.push({ name: tag.toLowerCase(), mayHaveMore: COMPONENT.test(tag) });
    } else if (name && isInTag) {
      const bare = { value: '', valueOffset: nameOffset };
      const attribute = {
        tag: level,
        name,
        nameOffset,
        ...(cursor.take(EQUALS) ? readValue(text, cursor, dialect) : bare),
      };
      if (name === 'type') level.holdsMarkup = MARKUP_TYPE.test(attribute.value ?? '');
      if (SPREADS.test(name) || (/^[@$#]/.test(name) && !attribute.value)) level.mayHaveMore = true;
      yield attribute;
    } else {
      step(level);
    }
  }
}
