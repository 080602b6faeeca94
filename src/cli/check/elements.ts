// The elements in a file that have, or were meant to have, one of Bide's attributes.
import { decodeHTMLAttribute } from 'entities';
import { MAY_BE_BIDES } from '../../diagnose/attributes.js';
import { remember } from '../../support/remember.js';
import { attributesIn, type Attribute, type Tag } from './attributes.js';
import { dialectOf } from './dialects.js';
import { readText } from './files.js';
import { attributesInLines, INDENTED_FILE } from './indented.js';
import { PROSE_FILE, withoutCode } from './prose.js';

export interface Element {
  attributes: Attribute[];
  isComplete: boolean;
}

const LAZY = /(^|:)((data-)?x-load|data-bide|wire:lazy)$/;

export const elementsIn = (file: string, text: string): Element[] => {
  // Most files have nothing to check.
  if (!MAY_BE_BIDES.test(text)) return [];
  const markup = PROSE_FILE.test(file) ? withoutCode(text) : text;
  const found = INDENTED_FILE.test(file)
    ? attributesInLines(text)
    : attributesIn(markup, dialectOf(file));
  const byTag = new Map<Tag, Attribute[]>();
  for (const attribute of found) remember(byTag, attribute.tag, () => []).push(attribute);
  return [...byTag]
    .filter(([, attributes]) => attributes.some(({ name }) => MAY_BE_BIDES.test(name)))
    .map(([tag, attributes]) => ({ attributes, isComplete: !tag.mayHaveMore }));
};

/** Those of these files that have any such element. */
export const readTemplates = (files: string[]) =>
  files.flatMap((file) => {
    const text = readText(file);
    const elements = elementsIn(file, text);
    return elements.length > 0 ? { file, text, elements } : [];
  });

export const isLazy = ({ attributes }: Element) => attributes.some(({ name }) => LAZY.test(name));

/** The name in its `x-data`. Undefined if it has none that can be read. */
export const componentOf = ({ attributes }: Element) => {
  const data = attributes.find(({ name }) => name === 'x-data')?.value;
  return /^\s*([\w$]+)\s*(\(|$)/.exec(decodeHTMLAttribute(data ?? ''))?.[1];
};
