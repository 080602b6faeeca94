import { toBase64 } from '../base64.js';
import { isImageType } from './file-type.js';
import { metaName, readContent, type UploadMeta } from './meta.js';
import type { UploadStorage } from './storage.js';
import { store } from './store.js';

/** How an upload is shown in a page. */
export interface Preview {
  url(): string;
  release?(): void;
}

/** A file that a visitor has uploaded. What reads or moves the file gives a promise. */
export class FileUpload {
  readonly #storage: UploadStorage;
  readonly #meta: UploadMeta;
  readonly #preview: Preview;

  constructor(storage: UploadStorage, meta: UploadMeta, preview: Preview) {
    this.#storage = storage;
    this.#meta = meta;
    this.#preview = preview;
  }

  get id(): string {
    return this.#meta.id;
  }

  /** The content, a piece at a time. */
  async stream(): Promise<ReadableStream<Uint8Array<ArrayBuffer>>> {
    const stream = await readContent(this.#storage, this.#meta);
    if (!stream) throw Error(`Bide: the upload "${this.#meta.name}" is gone`);
    return stream;
  }

  async get(): Promise<Uint8Array> {
    return new Uint8Array(await new Response(await this.stream()).arrayBuffer());
  }

  async getBase64(): Promise<string> {
    return toBase64(await this.get());
  }

  /** A `data:` URL. */
  async getBase64Src(): Promise<string> {
    return `data:${this.getMimeType()};base64,${await this.getBase64()}`;
  }

  /** In bytes. */
  getSize(): number {
    return this.#meta.size;
  }

  getMimeType(): string {
    return this.#meta.type;
  }

  getMeta(): UploadMeta {
    return { ...this.#meta };
  }

  /** Whether the bytes are those of a PNG, JPEG, GIF, WebP, AVIF, HEIC or BMP file. */
  isImage(): boolean {
    return isImageType(this.#meta.type);
  }

  /** Where the file is, which after `store` is where that put it. */
  getTemporaryStoragePath(): string {
    return this.#meta.storedPath ?? this.#storage.pathOf(this.id);
  }

  getMetaPath(): string {
    return this.#storage.pathOf(metaName(this.id));
  }

  getPreviewURL(): string {
    return this.#preview.url();
  }

  /**
   * Moves the file for good, and gives its absolute path. A path is a folder's if that exists, or if
   * it has no extension. There the file keeps its name, with a number if the name is taken. A stored
   * file never moves again: the same path gives that file, and another gives a copy.
   */
  async store(path: string): Promise<string> {
    if (!path || typeof path !== 'string') throw Error('Bide: store needs a path');
    return store(this.#storage, this.#meta, path);
  }

  /** Deletes what is temporary. A file that was stored stays. */
  async destroy(): Promise<void> {
    await this.#storage.remove(this.getMetaPath());
    await this.#storage.remove(this.#storage.pathOf(this.id));
    this.#preview.release?.();
  }
}
