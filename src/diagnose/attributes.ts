// Slips in an element's attributes, besides those in its expressions. Bide would ignore each in silence.
import { distance } from 'fastest-levenshtein';
import type { Vocabulary } from '../core/language/types.js';
import { diagnose } from './expression.js';
import { didYouMean, nearest, sorted } from './spelling.js';
import type { Diagnosis } from './types.js';

/** What may follow each of the two attributes that make an element lazy, after a hyphen. */
const ENDINGS: Record<string, string[]> = {
  'x-load': ['src', 'prefetch', 'replay'],
  'data-bide': [
    'src',
    'html',
    'assets',
    'props',
    'prefetch',
    'replay',
    'content',
    'early',
    'state',
  ],
};
const OTHER_WORDS_FOR_SRC = ['url', 'source', 'href'];
const NAME = /^((?:x|data)-?[a-z]+)(?:([-.:])(.+))?$/;
/** These do nothing without `data-bide`. */
const NEED_DATA_BIDE = ['data-bide-src', 'data-bide-html', 'data-bide-assets'];

/** Whether a text may have an attribute that is, or was meant to be, one of Bide's. */
export const MAY_BE_BIDES = /\bx-?[load]{3,5}\b|ax-load|\bdata-?[bide]{3,5}\b|wire:lazy/i;

export interface Slip extends Diagnosis {
  attribute: string;
}

/** Other libraries have `data-bind`, `data-hide` and `x-lead`, so a name that is only near is not enough. */
const baseMeantBy = (written: string, names: string[]) =>
  Object.keys(ENDINGS).find((base) => {
    if (sorted(written) === sorted(base)) return true;
    const isWanted = !names.includes(base) && names.includes(`${base}-src`);
    const hasNoNewLetter = [...written].every((letter) => base.includes(letter));
    return distance(written, base) === 1 && (isWanted || (base === 'x-load' && hasNoNewLetter));
  });

/** The attribute that a name stands for, and the value that has been written into that name. */
const readName = (name: string, names: string[]) => {
  if (!MAY_BE_BIDES.test(name)) return undefined;
  const [, written = '', separator, rest = ''] = NAME.exec(name) ?? [];
  const base = baseMeantBy(written, names);
  if (!base) return undefined;
  if (separator !== '-') return { meant: base, modifiers: rest };
  const ending = OTHER_WORDS_FOR_SRC.includes(rest) ? 'src' : nearest(rest, ENDINGS[base] ?? []);
  // Any other ending may be a library's own, as `x-load-css` and `x-load-js` are Filament's.
  return ending ? { meant: `${base}-${ending}`, modifiers: '' } : undefined;
};

const checkName = (name: string, names: string[], vocabulary: Vocabulary) => {
  const { meant = name, modifiers } = readName(name, names) ?? {};
  if (meant === name) return undefined;
  if (!modifiers) return { message: `unknown attribute "${name}"`, fix: didYouMean(meant) };
  const expression = modifiers.replace(/\.(.+)/, '($1)');
  const isClean = diagnose(meant, expression, vocabulary).length === 0;
  const fix = `Write ${meant}="${isClean ? expression : 'visible'}".`;
  return { message: `${meant} takes its expression as a value, and has no modifiers`, fix };
};

const isJson = (text: string) => {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
};

const checkProps = (text = '') => {
  if (text.trim() === '' || isJson(text)) return undefined;
  const mended = text
    .replaceAll("'", '"')
    .replace(/([{,]\s*)([\w$]+)(?=\s*:)/g, '$1"$2"')
    .replace(/,(?=\s*[\]}])/g, '');
  const fix = isJson(mended) ? `Write data-bide-props='${mended}'.` : undefined;
  return { message: 'expected JSON in data-bide-props, with keys and texts in double quotes', fix };
};

interface Knowledge {
  vocabulary: Vocabulary;
  /** False if a template may add more attributes. */
  isComplete: boolean;
  /** Whether any instance of the element's component has `x-load`. */
  hasLazyInstance: () => boolean;
}

/** The values in `attributes` are undefined where a template fills them in. */
export const diagnoseAttributes = (
  attributes: Map<string, string | undefined>,
  { vocabulary, isComplete, hasLazyInstance }: Knowledge,
): Slip[] => {
  const names = [...attributes.keys()];
  // One that is misspelt, or bound, is not missing as well.
  const lacks = (base: string) =>
    isComplete &&
    !names.some((name) => name.endsWith(base) || readName(name, names)?.meant === base);

  const faultIn = (name: string) => {
    if (name === 'data-bide-props') return checkProps(attributes.get(name));
    if (name === NEED_DATA_BIDE.find((each) => attributes.has(each)) && lacks('data-bide'))
      return { message: `${name} does nothing without data-bide`, fix: 'Add data-bide="visible".' };
    if (name === 'x-load-src' && lacks('x-load') && !hasLazyInstance())
      return { message: `${name} does nothing without x-load`, fix: 'Add x-load="visible".' };
    return checkName(name, names, vocabulary);
  };
  return names.flatMap((attribute) => {
    const fault = faultIn(attribute);
    return fault ? { severity: 'error', position: 0, attribute, ...fault } : [];
  });
};
