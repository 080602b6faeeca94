import { randomId } from '../signer.js';
import type { UploadStorage } from './storage.js';

/** Catches the errors with these codes. */
const unless =
  (...codes: string[]) =>
  (error: NodeJS.ErrnoException) => {
    if (!codes.includes(error.code ?? '')) throw error;
    return undefined;
  };

interface Folder {
  /** Default: a private folder in the system's temporary one. */
  path?: string;
  /** What sets that folder apart from other apps'. */
  appId?: string;
}

/** Keeps uploads in a folder. Node's modules are not imported, so that a page can bundle the host. */
export const folderStorage = ({ path: given, appId }: Folder): UploadStorage => {
  const fs = process.getBuiltinModule('node:fs/promises');
  const paths = process.getBuiltinModule('node:path');
  const { Readable } = process.getBuiltinModule('node:stream');
  const user = process.getuid?.();
  const name = `bide-uploads-${user ?? 'user'}${appId ? `-${appId}` : ''}`;
  const folder = paths.resolve(
    given ?? paths.join(process.getBuiltinModule('node:os').tmpdir(), name),
  );

  /** Anyone could have made a folder of that name in the system's temporary one. */
  const isTrusted = async () => {
    if (given || user === undefined) return true;
    const stats = await fs.lstat(folder).catch(unless('ENOENT'));
    return stats?.isDirectory() && stats.uid === user && !(stats.mode & 0o077);
  };

  const makeFolder = async () => {
    await fs.mkdir(folder, { recursive: true, mode: 0o700 });
    if (!(await isTrusted()))
      throw Error(`Bide: ${folder} is not private. Remove it, or set uploadsStoragePath`);
  };

  /** Links and renames cannot cross devices, and some file systems have no links. */
  const copy = async (from: string, to: string, replace: boolean) => {
    if (!replace) return fs.copyFile(from, to, fs.constants.COPYFILE_EXCL);
    const beside = paths.join(paths.dirname(to), `.${randomId()}`);
    try {
      await fs.copyFile(from, beside);
      await fs.rename(beside, to);
    } finally {
      await fs.rm(beside, { force: true });
    }
  };

  return {
    pathOf: (name) => paths.join(folder, name),
    async list() {
      if (!(await isTrusted())) return [];
      const names = (await fs.readdir(folder).catch(unless('ENOENT'))) ?? [];
      const files = names.map(async (name) => {
        const stats = await fs.stat(paths.join(folder, name)).catch(unless('ENOENT'));
        return stats ? { name, modified: stats.mtimeMs, size: stats.size } : [];
      });
      return (await Promise.all(files)).flat();
    },
    async create(name) {
      await makeFolder();
      const file = await fs.open(paths.join(folder, name), 'w');
      // `write` may take only part of a chunk.
      return { write: (chunk) => file.writeFile(chunk), close: () => file.close() };
    },
    async read(path) {
      if (paths.dirname(path) === folder && !(await isTrusted())) return undefined;
      const file = await fs.open(path).catch(unless('ENOENT'));
      return file && (Readable.toWeb(file.createReadStream()) as ReadableStream);
    },
    remove: (path) => fs.rm(path, { force: true }),
    isFolder: async (path) =>
      !!(await fs.stat(path).catch(unless('ENOENT', 'ENOTDIR')))?.isDirectory(),
    async move(from, path, replace) {
      const to = paths.resolve(path);
      if (to === from) return to;
      await fs.mkdir(paths.dirname(to), { recursive: true });
      try {
        // A link fails where the name is taken, which a rename does not.
        await (replace ? fs.rename(from, to) : fs.link(from, to)).catch((error: Error) => {
          unless('EXDEV', 'EPERM', 'ENOTSUP', 'ENOSYS')(error);
          return copy(from, to, replace);
        });
      } catch (error) {
        return unless('EEXIST')(error as Error);
      }
      await fs.rm(from, { force: true });
      return to;
    },
  };
};
