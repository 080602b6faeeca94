import { Mistake, refuseUnless } from '../errors.js';
import type { Signer } from '../signer.js';
import { createAllowance } from './allowance.js';
import { defaultStorages, only, type Storages } from './choose-storage.js';
import { harmlessType } from './file-type.js';
import { FileUpload, type Preview } from './file-upload.js';
import { readContent, readMeta, type UploadMeta } from './meta.js';
import { createQuota } from './quota.js';
import { rulesOf, typeWarningsFor, type UploadRules } from './rules.js';
import type { UploadStorage } from './storage.js';

export interface UploadOptions {
  /** The rules for every upload. A component may have its own for a property. */
  uploads?: UploadRules;
  /** The folder where uploads wait. Default: a private one for this secret, in the system's temporary folder. */
  uploadsStoragePath?: string;
  /** Somewhere else for uploads to wait. */
  uploadsStorage?: UploadStorage;
  /** How long an upload waits to be stored, in ms. Default: a day. */
  uploadsLifetime?: number;
  /** The most bytes that temporary uploads may take together. Default: 10 GB, or four times a larger `maxSize`. */
  uploadsQuota?: number;
}

interface Surroundings {
  signer: Signer;
  /** Where visitors reach the routes. */
  publicPath: string;
  appIds: string[];
  onError: (error: unknown) => void;
}

type Route = 'upload' | 'preview';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const OWN_FILE = /^[\da-f]{32}(\.json|\.draft)?$/;

/** Undefined if it is no amount. One from an environment variable may be a text. */
const amountIn = (given: unknown) => (Number(given) >= 0 ? Number(given) : undefined);

/** A host that takes no uploads works with a bad one, so that is only reported. */
const lifetimeIn = (
  { uploadsLifetime: given }: UploadOptions,
  onError: Surroundings['onError'],
) => {
  if (given !== undefined && amountIn(given) === undefined)
    onError(new Mistake(`expected an uploadsLifetime in ms, not "${given}". It is taken as a day`));
  return amountIn(given) ?? 24 * HOUR;
};

const quotaIn = ({ uploadsQuota: given }: UploadOptions) => {
  if (given !== undefined && amountIn(given) === undefined)
    throw new Mistake(`expected an uploadsQuota in bytes, not "${given}"`);
  return amountIn(given);
};

export type Uploads = ReturnType<typeof createUploads>;

/** A host's uploads: where they wait, their signed URLs, and their end. */
export const createUploads = (
  options: UploadOptions,
  { signer, publicPath, appIds, onError }: Surroundings,
) => {
  const { uploadsStoragePath } = options;
  const lifetime = lifetimeIn(options, onError);
  let chosen: Storages | undefined = options.uploadsStorage && only(options.uploadsStorage);
  const storages = () => (chosen ??= defaultStorages(uploadsStoragePath, appIds));
  const storage = () => storages().current;

  const signedUrl = (route: Route, subject: string, until: number) => {
    const expires = `${Math.ceil(until / 1000)}`;
    const signature = signer.sign(route, `${expires} ${subject}`);
    return `${publicPath}/${route}?${new URLSearchParams({ subject, expires, signature })}`;
  };

  /** The subject of a URL that `signedUrl` made, and that is still good. */
  const subjectOf = (route: Route, url: string) => {
    const { subject = '', expires = '', signature } = Object.fromEntries(new URL(url).searchParams);
    const isSigned = signer.isSigned(route, `${expires} ${subject}`, signature);
    refuseUnless(isSigned, 401, `the signature of the ${route} URL is wrong`);
    refuseUnless(+expires * 1000 > Date.now(), 401, `the ${route} URL has expired`);
    return subject;
  };

  // No request from an `img` reaches a host in the page.
  const objectUrls = new Map<string, string>();
  const previewOf = async (meta: UploadMeta): Promise<Preview> => {
    const { id, type } = meta;
    if (typeof document === 'undefined' || typeof process === 'object') {
      // Rounded, so that the image does not load again with each render.
      return { url: () => signedUrl('preview', id, (Math.floor(Date.now() / HOUR) + 2) * HOUR) };
    }
    if (!objectUrls.has(id)) {
      const content = await readContent(storage(), meta);
      const headers = { 'content-type': harmlessType(type) };
      objectUrls.set(id, URL.createObjectURL(await new Response(content, { headers }).blob()));
    }
    return { url: () => objectUrls.get(id) ?? '', release: () => release(id) };
  };
  const release = (id: string) => {
    if (objectUrls.has(id)) URL.revokeObjectURL(objectUrls.get(id) as string);
    objectUrls.delete(id);
  };

  /** Undefined once the upload has expired or been destroyed. */
  const locate = async (id: string) => {
    const { current, earlier, shared } = storages();
    for (const each of [current, ...earlier, ...shared]) {
      const meta = await readMeta(each, id);
      if (meta && meta.uploadedAt + lifetime >= Date.now()) return { storage: each, meta };
    }
    return undefined;
  };

  const find = async (id: string) => {
    const found = await locate(id);
    return found && new FileUpload(found.storage, found.meta, await previewOf(found.meta));
  };

  const sweepOne = async (swept: UploadStorage) => {
    for (const { name, modified } of await swept.list()) {
      if (!OWN_FILE.test(name) || modified + lifetime > Date.now()) continue;
      await swept.remove(swept.pathOf(name));
      release(name);
    }
  };

  let nextSweep = 0;
  /** Deletes expired files, at most once a minute. Any other file in the folder stays. */
  const sweep = async () => {
    if (Date.now() < nextSweep) return;
    nextSweep = Date.now() + Math.min(lifetime, MINUTE);
    try {
      for (const each of [storage(), ...storages().earlier]) await sweepOne(each);
    } catch (error) {
      onError(error);
    }
  };

  // A mistake in the rules is told now, and not at the first upload.
  const { uploads: rules } = options;
  rulesOf(rules);
  for (const warning of typeWarningsFor(rules)) onError(new Mistake(warning));

  const quota = createQuota(quotaIn(options), {
    storage,
    lifetime,
    onError,
  });
  const allowanceOf = createAllowance();

  return { signer, rules, storage, signedUrl, subjectOf, locate, find, sweep, quota, allowanceOf };
};
