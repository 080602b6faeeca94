import { decodeHTMLAttribute } from 'entities';
import { diagnoseAttributes } from '../../diagnose/attributes.js';
import { diagnose } from '../../diagnose/expression.js';
import type { Diagnosis } from '../../diagnose/types.js';
import type { Vocabulary } from '../../core/language/types.js';
import { isBareValue } from '../../support/attributes.js';
import type { Attribute } from './attributes.js';
import { componentOf, elementsIn, isLazy, type Element } from './elements.js';

export interface Finding extends Diagnosis {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  attribute: string;
  /** As the browser gets it, with its entities decoded. */
  expression: string;
}

export const CHECKED = /^(((data-)?x-load|data-bide)(-prefetch)?|wire:lazy)$/;
const RENAMED = /^ax-load(-src)?$/;
// The signs of any template language, and of a string that is being joined or formatted.
const FILLED_IN = /[{}$@#`\\]|<[%?a-z/]{2}|<[%?]|%[a-z(]|\[\[|__|["']\s*[+.~]|[+.~]\s*["']/i;
const CSS_RULE = /@+media\b(?![.\w])/gi;
// Props are checked only if they begin as an object does. There, most braces are their own.
const OBJECT = /^\s*\{\s*(["']|&\w+;)?[\w-]+(["']|&\w+;)?\s*:/;
const FILLED_IN_OBJECT =
  /\{[{%!]|\{[^:{}]+\}|<[%?a-z]|[$@#`\\(]|%[a-z]|\[\[|__|["']\s*[+.~]|[+.~]\s*["']/i;
const ENTITY_OR_CHARACTER = /&#?\w+;|[^]/g;

/** Where a position in the decoded value is in the value as it is written. */
const writtenPositionOf = (written: string, position: number) => {
  let decodedLength = 0;
  for (const { 0: piece, index } of written.matchAll(ENTITY_OR_CHARACTER)) {
    if (decodedLength >= position) return index;
    decodedLength += decodeHTMLAttribute(piece).length;
  }
  return written.length;
};

/** Turns offsets into lines and columns. They must be asked for in order. */
const createLocator = (text: string) => {
  const breaks = text.matchAll(/\r\n?|\n/g);
  let next = breaks.next().value;
  let line = 1;
  let lineStart = 0;
  return (offset: number) => {
    for (; next && next.index + next[0].length <= offset; next = breaks.next().value) {
      line++;
      lineStart = next.index + next[0].length;
    }
    return { line, column: offset - lineStart + 1 };
  };
};

type Found = Omit<Finding, 'file' | 'line' | 'column'> & { offset: number };

const isFilledIn = (expression: string) => FILLED_IN.test(expression.replace(CSS_RULE, ''));

const checkExpression = (
  { name, nameOffset, value, valueOffset }: Attribute,
  vocabulary: Vocabulary,
): Found[] => {
  const expression = decodeHTMLAttribute(value ?? '');
  const isOld = RENAMED.test(name);
  const isReadable = value && !isBareValue(name, expression) && !isFilledIn(expression);
  if (!isOld && !(CHECKED.test(name) && isReadable)) return [];
  return diagnose(name, expression, vocabulary).map((each) => ({
    ...each,
    attribute: name,
    expression,
    offset: isOld ? nameOffset : valueOffset + writtenPositionOf(value ?? '', each.position),
  }));
};

const checkAttributes = (element: Element, vocabulary: Vocabulary, lazy: Set<unknown>): Found[] => {
  const { attributes, isComplete } = element;
  const literalOf = (value = '') =>
    OBJECT.test(value) && !FILLED_IN_OBJECT.test(value.replace(/&#\w+;/g, ''))
      ? decodeHTMLAttribute(value)
      : undefined;
  const values = new Map(attributes.map(({ name, value }) => [name, literalOf(value)]));
  const hasLazyInstance = () => lazy.has(componentOf(element));
  return diagnoseAttributes(values, { vocabulary, isComplete, hasLazyInstance }).map((slip) => {
    const { nameOffset = 0, value = '' } =
      attributes.find(({ name }) => name === slip.attribute) ?? {};
    return { ...slip, expression: decodeHTMLAttribute(value), offset: nameOffset };
  });
};

/** The components that have a lazy instance among these elements. */
export const lazyComponentsOf = (elements: Element[]) =>
  new Set(elements.filter(isLazy).flatMap((element) => componentOf(element) ?? []));

/** `lazy` has the components that any file makes lazy. */
export const findingsIn = (
  file: string,
  text: string,
  vocabulary: Vocabulary,
  elements = elementsIn(file, text),
  lazy = lazyComponentsOf(elements),
): Finding[] => {
  if (elements.length === 0) return [];
  const locate = createLocator(text);
  return elements
    .flatMap((element) => [
      ...checkAttributes(element, vocabulary, lazy),
      ...element.attributes.flatMap((attribute) => checkExpression(attribute, vocabulary)),
    ])
    .sort((one, other) => one.offset - other.offset)
    .map(({ offset, attribute, ...found }) => ({ file, ...locate(offset), attribute, ...found }));
};
