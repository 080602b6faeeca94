import { decodeHTMLAttribute } from 'entities';
import { diagnose } from '../../diagnose/expression.js';
import type { Diagnosis } from '../../diagnose/types.js';
import type { Vocabulary } from '../../core/language/types.js';
import { isBareValue } from '../../support/attributes.js';
import { attributesIn, type Attribute } from './attributes.js';
import { dialectOf } from './dialects.js';

export interface Finding extends Diagnosis {
  file: string;
  /** Both count from 1. */
  line: number;
  column: number;
  attribute: string;
  /** As the browser gets it, with its entities decoded. */
  expression: string;
}

const CHECKED = /^(((data-)?x-load|data-bide)(-prefetch)?|wire:lazy)$/;
const RENAMED = /^ax-load(-src)?$/;
// The signs of any template language, and of a string that is being joined or formatted.
const FILLED_IN = /[{}$@#`\\]|<[%?a-z/]{2}|<[%?]|%[a-z(]|\[\[|__|["']\s*[+.~]|[+.~]\s*["']/i;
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

const checkAttribute = (
  { name, nameOffset, value, valueOffset }: Attribute,
  vocabulary: Vocabulary,
) => {
  const expression = decodeHTMLAttribute(value ?? '');
  if (RENAMED.test(name)) {
    return diagnose(name, expression, vocabulary).map((each) => ({
      ...each,
      expression,
      offset: nameOffset,
    }));
  }
  if (!value || isBareValue(name, expression) || FILLED_IN.test(expression)) return [];
  return diagnose(name, expression, vocabulary)
    .sort((one, other) => one.position - other.position)
    .map((each) => ({
      ...each,
      expression,
      offset: valueOffset + writtenPositionOf(value, each.position),
    }));
};

export const findingsIn = (file: string, text: string, vocabulary: Vocabulary): Finding[] => {
  // Most files have nothing to check.
  if (!/x-load|data-bide|wire:lazy/i.test(text)) return [];
  const locate = createLocator(text);
  return [...attributesIn(text, dialectOf(file))]
    .filter(({ name }) => CHECKED.test(name) || RENAMED.test(name))
    .flatMap((attribute) =>
      checkAttribute(attribute, vocabulary).map(({ offset, ...found }) => ({
        file,
        ...locate(offset),
        attribute: attribute.name,
        ...found,
      })),
    );
};
