import type { Call, Memo } from '../../protocol.js';
import { declaredData } from '../defaults.js';
import type { WireDefinition } from '../definition.js';
import { refuseUnless } from '../errors.js';
import type { Step } from '../instance.js';
import { checkPath, checkUnlocked, placeOf } from '../updates.js';
import { FileUpload } from './file-upload.js';
import { foreseeObjection, objectionBody, tooMany } from './objections.js';
import { exceededLimit, rulesFor } from './property-rules.js';
import { ownerOf, redeem, ticketUrl } from './ticket.js';
import type { Uploads } from './uploads.js';

interface Subject {
  uploads: Uploads;
  definition: WireDefinition;
  name: string;
  owner: string;
}

/**
 * A 422 stops an upload early, and a browser that is still sending may see only a broken
 * connection. So the snapshot keeps the one that is to be expected, until the upload ends.
 */
const swapObjection = (memo: Memo, name: string, next?: string) => {
  const all = new Map(memo.objections);
  const last = all.get(name);
  if (next) all.set(name, next);
  else all.delete(name);
  memo.objections = all.size ? [...all] : undefined;
  return last;
};

const start = (
  { uploads, definition, name, owner }: Subject,
  [files, multiple]: unknown[],
): Step => {
  const rules = rulesFor(uploads.rules, definition, name);
  if (!multiple) rules.maxFiles = Math.min(1, rules.maxFiles);
  const announced = (Array.isArray(files) && files.length) || Infinity;
  const url = ticketUrl(uploads, {
    ...rules,
    maxFiles: Math.min(rules.maxFiles, announced),
    owner,
  });
  // Bide's client then sends nothing. A browser whose post is cut short may try it several times.
  const refusal = foreseeObjection({ ...rules, types: [] }, files);
  return ({ self, memo }) => {
    swapObjection(memo, name, foreseeObjection(rules, files));
    delete self.errors[name];
    self.dispatchSelf('upload:generatedSignedUrl', { name, url, refusal });
  };
};

const finish = (subject: Subject, [claims, multiple, append]: unknown[]): Step => {
  const { uploads, definition, name, owner } = subject;
  refuseUnless(Array.isArray(claims) && claims.length, 400, 'expected the paths of the uploads');
  const ids = [...new Set(claims.map((claim) => redeem(uploads, owner, claim)))];
  return async (instance) => {
    const { self, memo } = instance;
    swapObjection(memo, name);
    const files = await Promise.all(ids.map(uploads.find));
    refuseUnless(files.every(Boolean), 410, 'the upload has expired');
    const [parent, key] = placeOf(self, name);
    const [held, hadKey] = [parent[key], Object.hasOwn(parent, key)];
    const before = append && Array.isArray(held) ? (held as unknown[]) : [];
    parent[key] = multiple ? [...before, ...files] : files[0];

    const limit = exceededLimit(uploads.rules, definition, name, self.data);
    if (limit === undefined)
      return self.dispatchSelf('upload:finished', { name, tmpFilenames: ids });
    if (hadKey) parent[key] = held;
    else if (Array.isArray(parent)) parent.pop();
    else delete parent[key];
    return fail(subject, [JSON.stringify(objectionBody(tooMany(limit), limit)), multiple])(
      instance,
    );
  };
};

const messagesIn = (body: string | null) => {
  try {
    const { errors } = JSON.parse(body as string) as { errors: Record<string, unknown[]> };
    return Object.values(errors).flat().map(String);
  } catch {
    return ['The upload failed.'];
  }
};

const fail = ({ definition, name }: Subject, [errors, multiple]: unknown[]): Step => {
  return async ({ self, memo }) => {
    const foreseen = swapObjection(memo, name) ?? null;
    const body = typeof errors === 'string' ? errors : foreseen;
    self.errors[name] = messagesIn(body);
    await definition.onUploadError?.call(self, name, body, !!multiple);
    self.dispatchSelf('upload:errored', { name });
  };
};

const remove =
  ({ name }: Subject, [tmpFilename]: unknown[]): Step =>
  async ({ self }) => {
    const [parent, key] = placeOf(self, name);
    const held = parent[key];
    // The stock client may name it by the whole value that it has in the data.
    const id = String(tmpFilename).split(':').pop();
    const file = [held].flat().find((each) => each instanceof FileUpload && each.id === id);
    if (file instanceof FileUpload) {
      parent[key] = Array.isArray(held) ? held.filter((each) => each !== file) : '';
      await file.destroy();
    }
    self.dispatchSelf('upload:removed', { name, tmpFilename });
  };

const STEPS = new Map([
  ['_startUpload', start],
  ['_finishUpload', finish],
  ['_uploadErrored', fail],
  ['_removeUpload', remove],
]);

/** Checks a call that is part of an upload. Undefined for any other. */
export const uploadStep = (
  uploads: Uploads,
  definition: WireDefinition,
  { id }: Memo,
  { method, params: [property, ...rest] }: Call,
) => {
  const stepOf = STEPS.get(method);
  if (!stepOf) return undefined;
  checkPath(property, declaredData(definition));
  const name = property as string;
  checkUnlocked(name, definition.locked);
  return stepOf({ uploads, definition, name, owner: ownerOf(id, name) }, rest);
};
