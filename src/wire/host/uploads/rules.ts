import { Mistake } from '../errors.js';
import { isImageType, typeByName, usualNameOf } from './file-type.js';

export interface UploadRules {
  /** The most bytes in one file. Default: 12 MB. */
  maxSize?: number;
  /** The most files that the property may hold. 0 turns uploads off. Default: 20 in each upload. */
  maxFiles?: number;
  /** What an `accept` attribute takes, such as `application/pdf`, `image/*` or `.csv`. Default: any. */
  types?: string | readonly string[];
}

export interface Rules {
  maxSize: number;
  maxFiles: number;
  types: string[];
}

/** What is known of a file. */
export interface FileFacts {
  name: string;
  type: string;
}

const TYPE_RULE = /^(\*|(\*|[\w.+-]+)\/(\*|[\w.+-]+)|\.[^\s/*]+)$/;
const IMAGE_EXTENSION = /^\.(png|jpe?g|gif|webp|avif|hei[cf]|bmp)$/;

const readTypes = (given: string | readonly string[]) =>
  [given]
    .flat()
    .flatMap((list) => String(list).toLowerCase().split(','))
    .map((each) => each.replace(/;.*/, '').trim())
    .filter(Boolean);

/** A type that is none takes no file, and leaves the others in its list to work. */
export const typeWarningsFor = (rules?: UploadRules) =>
  readTypes(rules?.types ?? [])
    .filter((each) => !TYPE_RULE.test(each))
    .map((bad) => `expected an upload type such as image/png, image/* or .png, not "${bad}"`);

export const rulesOf = (...given: (UploadRules | undefined)[]): Rules => {
  const rules: Rules = { maxSize: 12 * 1024 * 1024, maxFiles: 20, types: [] };
  for (const [name, value] of given.flatMap((each) => Object.entries<unknown>({ ...each }))) {
    if (value === undefined) continue;
    if (name === 'types' && (Array.isArray(value) || typeof value === 'string')) {
      rules.types = readTypes(value);
    } else if (
      (name === 'maxSize' || name === 'maxFiles') &&
      typeof value === 'number' &&
      value >= 0
    ) {
      // The rules travel as JSON, which has no Infinity.
      rules[name] = Math.min(value, Number.MAX_SAFE_INTEGER);
    } else {
      throw new Mistake(`upload rules are numbers maxSize and maxFiles, and a list types: ${name}`);
    }
  }
  return rules;
};

/** A rule for images or PDFs takes only what the bytes show to be one. */
const meets = (rule: string, { name, type: label }: FileFacts) => {
  const types = [usualNameOf(label), typeByName(name, label) ?? []].flat();
  if (rule === '*' || rule === '*/*') return true;
  if (rule === 'image/*') return types.some(isImageType);
  if (rule.endsWith('/*')) return types.some((type) => type.startsWith(rule.slice(0, -1)));
  if (!rule.startsWith('.')) return types.includes(usualNameOf(rule));
  if (!name.toLowerCase().endsWith(rule)) return false;
  if (rule === '.pdf') return label === 'application/pdf';
  return !IMAGE_EXTENSION.test(rule) || types.some(isImageType);
};

export const acceptsFile = ({ types }: Rules, file: FileFacts) =>
  types.length === 0 || types.some((rule) => meets(rule, file));
