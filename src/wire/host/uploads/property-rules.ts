// The rules for one property of a component, out of those that its definition gives by path.
import type { WireDefinition } from '../definition.js';
import { isIndex, overlaps, valueAt } from '../paths.js';
import { isPlainObject, type Data } from '../values.js';
import { FileUpload } from './file-upload.js';
import { rulesOf, type UploadRules } from './rules.js';

/**
 * The least specific first. Those of `photos` hold for `photos.0` too, and those of `photos.*` for
 * `photos`, or a client could step around them.
 */
const givenFor = ({ uploads }: WireDefinition, keys: string[]) =>
  Object.entries(uploads ?? {})
    .map(([path, rules]) => ({ keys: path.split('.'), rules: { ...rules } }))
    .filter((each) => {
      const isForItems =
        each.keys.length === keys.length + 1 && /^(\*|\d+)$/.test(each.keys.at(-1) ?? '');
      return (each.keys.length <= keys.length || isForItems) && overlaps(each.keys, keys);
    })
    .sort(
      (one, other) =>
        one.keys.length - other.keys.length ||
        Number(other.keys.includes('*')) - Number(one.keys.includes('*')),
    );

export const rulesFor = (
  hosts: UploadRules | undefined,
  definition: WireDefinition,
  property: string,
) => rulesOf(hosts, ...givenFor(definition, property.split('.')).map(({ rules }) => rules));

const countFiles = (value: unknown): number => {
  if (value instanceof FileUpload) return 1;
  if (!Array.isArray(value) && !isPlainObject(value)) return 0;
  return Object.values(value).reduce((sum: number, each) => sum + countFiles(each), 0);
};

/** The `maxFiles` that the data is over, now that a property has got files. The default is not one. */
export const exceededLimit = (
  hosts: UploadRules | undefined,
  definition: WireDefinition,
  property: string,
  data: Data,
) => {
  const keys = property.split('.');
  // A file in a list counts with the others there.
  const listKeys = isIndex(keys.at(-1)) ? keys.slice(0, -1) : keys;
  const own = givenFor(definition, keys).flatMap(({ keys: { length }, rules: { maxFiles } }) =>
    maxFiles === undefined ? [] : { maxFiles, scope: listKeys.slice(0, length) },
  );
  const limits =
    own.length > 0 ? own : [{ maxFiles: hosts?.maxFiles ?? Infinity, scope: listKeys }];
  return limits.find(({ maxFiles, scope }) => countFiles(valueAt(data, scope)) > maxFiles)
    ?.maxFiles;
};
