/** A file that is being written. */
export interface FileWriter {
  write(chunk: Uint8Array<ArrayBuffer>): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Where uploads wait. Paths are absolute, with `/` or the system's own separator. */
export interface UploadStorage {
  /** The path of a temporary file. */
  pathOf(name: string): string;
  /** The temporary files. `modified` is in ms since 1970. With no `size`, that is read from the upload's metadata. */
  list(): Promise<{ name: string; modified: number; size?: number }[]>;
  /** Begins a temporary file, or begins it again. */
  create(name: string): Promise<FileWriter>;
  /** Undefined if there is no such file. */
  read(path: string): Promise<ReadableStream<Uint8Array<ArrayBuffer>> | undefined>;
  /** Does nothing if there is no such file. */
  remove(path: string): Promise<void>;
  isFolder(path: string): Promise<boolean>;
  /**
   * Moves a file, making the folders, and gives its new absolute path. Unless it may `replace`, it
   * gives undefined where that path is taken.
   */
  move(from: string, to: string, replace: boolean): Promise<string | undefined>;
}
