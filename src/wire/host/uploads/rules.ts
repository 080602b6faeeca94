import { Mistake } from '../errors.js';
import { isImageType } from './file-type.js';

export interface UploadRules {
  /** The most bytes in one file. Default: 12 MB. */
  maxSize?: number;
  /** The most files in one upload. Default: 20. */
  maxFiles?: number;
  /** The MIME types to accept, such as `application/pdf` or `image/*`. Default: any. */
  types?: readonly string[];
}

export const rulesOf = (...given: (UploadRules | undefined)[]): Required<UploadRules> => {
  const rules = { maxSize: 12 * 1024 * 1024, maxFiles: 20, types: [] };
  for (const [name, value] of given.flatMap((each) => Object.entries<unknown>({ ...each }))) {
    if (value === undefined) continue;
    if (!(name in rules && (name === 'types' ? Array.isArray(value) : Number(value) === value))) {
      throw new Mistake(`upload rules are numbers maxSize and maxFiles, and a list types: ${name}`);
    }
    // The rules travel as JSON, which has no Infinity.
    Object.assign(rules, { [name]: value === Infinity ? Number.MAX_SAFE_INTEGER : value });
  }
  return rules;
};

/** `image/*` takes only what the bytes show to be an image. */
export const acceptsType = ({ types }: Required<UploadRules>, type: string) =>
  !types.length ||
  types.some((each) => {
    if (each === 'image/*') return isImageType(type);
    return each.endsWith('/*') ? type.startsWith(each.slice(0, -1)) : type === each;
  });
