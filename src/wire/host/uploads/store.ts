// Puts an upload where it is to stay.
import { randomId } from '../signer.js';
import { markedName, safeName } from './file-name.js';
import { readContent, readMeta, writeMeta, type UploadMeta } from './meta.js';
import type { UploadStorage } from './storage.js';

// After this many names that are taken, a random one is quicker.
const MOST_NUMBERED = 100;

const META_FILE = /^([\da-f]{32})\.json$/;

/** By upload, the last store that was asked for. A double click asks twice at once. */
const underWay = new Map<string, Promise<unknown>>();

const moveTo = async (storage: UploadStorage, from: string, path: string, clientName: string) => {
  const name = safeName(clientName);
  const isFolder = !/[^/\\.]\.[^/\\.]+$/.test(path) || (await storage.isFolder(path));
  let stored = await storage.move(from, isFolder ? `${path}/${name}` : path, !isFolder);
  for (let number = 2; !stored; number++) {
    const mark = number > MOST_NUMBERED ? randomId().slice(0, 12) : number;
    stored = await storage.move(from, `${path}/${markedName(name, mark)}`, false);
  }
  return stored;
};

/** Gives the path of a temporary copy. If it is left behind, it is swept like an upload. */
const copyOf = async (storage: UploadStorage, meta: UploadMeta) => {
  const reader = (await readContent(storage, meta))?.getReader();
  if (!reader) throw Error(`Bide: the upload that was stored at ${meta.storedPath} is gone`);
  const name = randomId();
  const writer = await storage.create(name);
  try {
    for (let chunk; !(chunk = await reader.read()).done;) await writer.write(chunk.value);
  } finally {
    await writer.close();
  }
  return storage.pathOf(name);
};

/** Any other upload that was stored at this path must not be read from there, or it would show this one. */
const markReplaced = async (storage: UploadStorage, path: string, ownId: string) => {
  const names = new Set((await storage.list()).map(({ name }) => name));
  for (const name of names) {
    const id = META_FILE.exec(name)?.[1];
    // One that still has its temporary file has not been stored.
    if (!id || id === ownId || names.has(id)) continue;
    // One that cannot be read shows nothing in any case.
    const other = await readMeta(storage, id).catch(() => undefined);
    if (other?.storedPath === path && !other.isReplaced)
      await writeMeta(storage, { ...other, isReplaced: true });
  }
};

const storeNow = async (storage: UploadStorage, meta: UploadMeta, path: string) => {
  // Another request may have stored it since this one read it.
  Object.assign(meta, await readMeta(storage, meta.id));
  if (meta.storedPath) {
    if (meta.storedFor === path) return meta.storedPath;
    const copyPath = await moveTo(storage, await copyOf(storage, meta), path, meta.name);
    await markReplaced(storage, copyPath, meta.id);
    return copyPath;
  }
  const storedPath = await moveTo(storage, storage.pathOf(meta.id), path, meta.name);
  await writeMeta(storage, Object.assign(meta, { storedPath, storedFor: path }));
  await markReplaced(storage, storedPath, meta.id);
  return storedPath;
};

/** Moves the file the first time. After that, the same path gives the same file, and another a copy. */
export const store = (storage: UploadStorage, meta: UploadMeta, path: string) => {
  const run = () => storeNow(storage, meta, path);
  const storing = (underWay.get(meta.id) ?? Promise.resolve()).then(run, run);
  underWay.set(meta.id, storing);
  return storing.finally(() => underWay.get(meta.id) === storing && underWay.delete(meta.id));
};
