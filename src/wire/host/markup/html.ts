import { remember } from '../../../support/remember.js';
import { Mistake } from '../errors.js';
import { escapeFor, intoValue, isInValue } from './escape.js';
import { TEXT, type Place } from './place.js';
import { placeAfter } from './tokenizer.js';
import { takesFalse } from './value.js';

/** A nested component, which is rendered after its parent. */
export type Nested = () => Promise<string>;

type Part = string | Nested;

/** A template's value, with any lists in it joined. */
type Value = (Html | string | false)[];

interface Template {
  strings: readonly string[];
  values: Value[];
}

interface Output {
  parts: Part[];
  place: Readonly<Place>;
}

/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(
    /** As it is written where text may stand. */
    readonly parts: readonly Part[],
    /** What it is made from, for writing it anywhere else, and the place that `parts` end in. */
    readonly source?: Template & { end: Readonly<Place> },
  ) {}

  toString(): string {
    if (this.parts.some((part) => typeof part !== 'string')) {
      throw new Mistake('markup with a nested component can go only into html`…`');
    }
    return this.parts.join('');
  }
}

/** For each of a template's strings, the place that it last began in, and the one that it led to. */
const journeys = new WeakMap<readonly string[], [Place, Place][]>();

const writeMarkup = (output: Output, markup: string, after = placeAfter(output.place, markup)) => {
  output.parts.push(markup);
  output.place = after;
};

/** An empty value with no quotes would take the next attribute for its own. */
const closeEmptyValue = (output: Output, next: string) => {
  const { kind, beforeValue } = output.place;
  if (kind === 'start' && beforeValue !== undefined && /^\s/.test(next)) writeMarkup(output, '""');
};

const writeHtml = (output: Output, markup: Html) => {
  const { parts, source } = markup;
  const { place } = output;
  if (source && place === TEXT) {
    for (const part of parts) output.parts.push(part);
    output.place = source.end;
  } else if (source) {
    writeTemplate(output, source);
  } else {
    for (const part of parts) writePart(output, part);
  }
};

const writePart = (output: Output, part: Part) => {
  if (typeof part === 'string') {
    closeEmptyValue(output, part);
    return writeMarkup(output, part);
  }
  if (output.place !== TEXT) throw new Mistake('a nested component can stand only between tags');
  output.parts.push(part);
};

const endsValue = ({ kind, quote }: Place, next: string) =>
  kind === 'start' ? /^[\s>]/.test(next) : quote !== '' && next.startsWith(quote);

const showsFalse = (place: Place, next: string) =>
  isInValue(place) && takesFalse(place, next === '' || endsValue(place, next));

/** Whether a value is all of a `srcdoc`, given the markup that follows it. */
const isWholeDocument = (place: Place, next: string) =>
  isInValue(place) && place.attribute === 'srcdoc' && !place.seen && endsValue(place, next);

const writeValue = (output: Output, value: Value, next: string) => {
  const [first, second] = value;
  const { length } = output.parts;
  if (first instanceof Html && first.source && !second && isWholeDocument(output.place, next)) {
    return writeMarkup(output, ...intoValue(output.place, String(first)));
  }
  for (const each of value) {
    if (each instanceof Html) writeHtml(output, each);
    else if (each !== false || showsFalse(output.place, next))
      writeMarkup(output, ...escapeFor(output.place, String(each)));
  }
  // Even if it was nothing at all, it was the attribute's value.
  const isEmptyValue = output.place.kind === 'start' && output.parts.slice(length).join('') === '';
  if (isEmptyValue) output.place = { ...output.place, beforeValue: '' };
};

const writeTemplate = (output: Output, { strings, values }: Template) => {
  const known = remember(journeys, strings, () => []);
  strings.forEach((markup, index) => {
    closeEmptyValue(output, markup);
    let journey = known[index];
    if (journey?.[0] !== output.place)
      journey = known[index] = [output.place, placeAfter(output.place, markup)];
    writeMarkup(output, markup, journey[1]);
    const value = values[index];
    if (value) writeValue(output, value, strings[index + 1] ?? '');
  });
};

const readValue = (given: unknown, value: Value = []) => {
  if (given instanceof Promise || typeof given === 'function') {
    throw new Mistake('html`…` was given a promise or a function, and not its result');
  }
  if (Array.isArray(given)) for (const each of given) readValue(each, value);
  else if (given instanceof Html || given === false) value.push(given);
  else if (given != null) value.push(String(given));
  return value;
};

/**
 * Builds markup, and escapes each value for its place in the final markup, unless `raw` has made it.
 * Lists are joined. `null` and `undefined` leave nothing, and nor does `false`, unless it is an attribute's value or an operand in one.
 */
export const html = (strings: TemplateStringsArray, ...given: unknown[]): Html => {
  if (!Array.isArray(strings)) throw new Mistake('html is a tag: write html`…`, or use raw()');
  const values = given.map((each) => readValue(each));
  const output: Output = { parts: [], place: TEXT };
  writeTemplate(output, { strings, values });
  return new Html(output.parts, { strings, values, end: output.place });
};

/** Marks text as markup. It must not hold anything that a visitor wrote. */
export const raw = (markup: string | Html | null | undefined): Html =>
  markup instanceof Html ? markup : new Html([String(markup ?? '')]);
