import { Mistake } from './errors.js';
import { escape } from './markup/escape.js';

const TAG_NAME = /<(\/?)([a-z][^\s/>]*)/iy;
const END_OR_QUOTE = />|=\s*(["']?)/g;
const SPACE = /\s*/y;
const VOID = /^(area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea'].map((tag) => [tag, RegExp(`</${tag}\\s*>`, 'gi')]),
);

// The markup may hold a visitor's text, so it is read once. Whatever is not closed runs to its end.
const NEVER = Infinity;

const matchAt = (pattern: RegExp, markup: string, from: number) => {
  pattern.lastIndex = from;
  return pattern.exec(markup);
};

const past = (markup: string, closer: string, from: number) => {
  const index = markup.indexOf(closer, from);
  return index < 0 ? NEVER : index + closer.length;
};

const pastFiller = (markup: string, from: number) => {
  let index = from;
  for (;;) {
    index += matchAt(SPACE, markup, index)?.[0].length ?? 0;
    if (!markup.startsWith('<!--', index)) return index;
    index = past(markup, '-->', index + '<!--'.length);
  }
};

const pastAttributes = (markup: string, from: number) => {
  for (let index = from, match; (match = matchAt(END_OR_QUOTE, markup, index));) {
    const [found, quote] = match;
    index = match.index + found.length;
    if (found === '>') return index;
    if (quote) index = past(markup, quote, index);
  }
  return NEVER;
};

const tagAt = (markup: string, index: number) => {
  const [start, slash, name] = matchAt(TAG_NAME, markup, index) ?? [];
  if (!start || !name) return undefined;
  const nameEnd = index + start.length;
  return { name, isEnd: slash === '/', nameEnd, end: pastAttributes(markup, nameEnd) };
};

const pastRawText = (markup: string, tag: string, from: number) => {
  const closer = RAW_TEXT_ENDS.get(tag);
  if (!closer) return from;
  return matchAt(closer, markup, from) ? closer.lastIndex : NEVER;
};

/** Where the element that is open at `from` ends. */
const endOf = (markup: string, root: string, from: number) => {
  if (VOID.test(root)) return from;
  if (RAW_TEXT_ENDS.has(root)) return pastRawText(markup, root, from);
  let depth = 1;
  for (let index = from; (index = markup.indexOf('<', index)) >= 0;) {
    const tag = tagAt(markup, index);
    if (!tag) {
      index = Math.max(index + 1, pastFiller(markup, index));
      continue;
    }
    const name = tag.name.toLowerCase();
    if (name === root) depth += tag.isEnd ? -1 : 1;
    if (depth === 0) return tag.end;
    // In SVG, such a tag may close itself.
    const isEmpty = tag.isEnd || markup[tag.end - 2] === '/';
    index = isEmpty ? tag.end : pastRawText(markup, name, tag.end);
  }
  return NEVER;
};

/** A component's one root element. */
export interface Root {
  tag: string;
  /** The markup, with these attributes on the root. */
  with(attributes: Record<string, string | undefined>): string;
}

/** Finds the root of a component's markup. `what` names that markup in errors. */
export const rootOf = (markup: string, what: string): Root => {
  const opening = tagAt(markup, pastFiller(markup, 0));
  const tag = opening?.name.toLowerCase() ?? '';
  const end = opening && !opening.isEnd ? endOf(markup, tag, opening.end) : NEVER;
  if (!opening || pastFiller(markup, end) !== markup.length) {
    throw new Mistake(`${what} must have one root element, with its end tag`);
  }
  const rest = markup.slice(opening.nameEnd, end);
  if (rest.startsWith(' wire:id=')) {
    throw new Mistake(`${what} must have a root element of its own around a nested component`);
  }
  return {
    tag,
    with(attributes) {
      let added = '';
      for (const [key, value] of Object.entries(attributes)) {
        if (value !== undefined) added += ` ${key}="${escape(value)}"`;
      }
      return `<${opening.name}${added}${rest}`;
    },
  };
};
