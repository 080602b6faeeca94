import type { UploadStorage } from './storage.js';

/** What is kept beside an upload, as JSON. */
export interface UploadMeta {
  /** The version of this format. */
  version: 1;
  id: string;
  /** The client's name for the file. Treat it as any text that a visitor wrote. */
  name: string;
  size: number;
  type: string;
  /** In ms since 1970. */
  uploadedAt: number;
  /** Where `store` has put the file. */
  storedPath?: string;
  /** The path that `store` was given then. */
  storedFor?: string;
  /** Set once another upload has been stored at `storedPath`. */
  isReplaced?: boolean;
}

export const metaName = (id: string) => `${id}.json`;

export const writeMeta = async (storage: UploadStorage, meta: UploadMeta) => {
  // It is moved into place, so that another host never reads half of it.
  const draft = `${meta.id}.draft`;
  const writer = await storage.create(draft);
  await writer.write(new TextEncoder().encode(JSON.stringify(meta))).finally(() => writer.close());
  await storage.move(storage.pathOf(draft), storage.pathOf(metaName(meta.id)), true);
};

export const readMeta = async (storage: UploadStorage, id: string) => {
  const stream = await storage.read(storage.pathOf(metaName(id)));
  if (!stream) return undefined;
  const meta = (await new Response(stream).json()) as UploadMeta;
  if (meta.version !== 1) {
    throw Error(`Bide: upload ${id} has format ${meta.version}, and this release reads format 1`);
  }
  return meta;
};

/** Undefined if it is gone, or if its path now has another upload's. */
export const readContent = async (storage: UploadStorage, meta: UploadMeta) => {
  // Another request may have replaced it since this one read it.
  const isReplaced =
    meta.storedPath && (meta.isReplaced ?? (await readMeta(storage, meta.id))?.isReplaced);
  return isReplaced ? undefined : storage.read(meta.storedPath ?? storage.pathOf(meta.id));
};
