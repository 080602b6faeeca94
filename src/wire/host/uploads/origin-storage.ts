import type { UploadStorage } from './storage.js';
import { absolute, namesOf } from './virtual-path.js';

type Folder = FileSystemDirectoryHandle & { values(): AsyncIterable<FileSystemHandle> };

const unlessMissing = (error: DOMException) => {
  if (error.name !== 'NotFoundError' && error.name !== 'TypeMismatchError') throw error;
  return undefined;
};

const folderAt = async (names: string[], create = false) => {
  let folder = await navigator.storage.getDirectory();
  for (const name of names) folder = await folder.getDirectoryHandle(name, { create });
  return folder as Folder;
};

const fileAt = async (path: string, create = false) => {
  const names = namesOf(path);
  const name = names.pop() as string;
  return (await folderAt(names, create)).getFileHandle(name, { create });
};

const read = async (path: string) =>
  (await (await fileAt(path).catch(unlessMissing))?.getFile())?.stream();

const remove = async (path: string) => {
  const names = namesOf(path);
  const name = names.pop() as string;
  await folderAt(names)
    .then((folder) => folder.removeEntry(name))
    .catch(unlessMissing);
};

const isFolder = async (path: string) => !!(await folderAt(namesOf(path)).catch(unlessMissing));

const move = async (from: string, to: string, replace: boolean) => {
  if (from === to) return to;
  if (!replace && ((await fileAt(to).catch(unlessMissing)) || (await isFolder(to)))) return;
  const file = await (await fileAt(from)).getFile();
  await file.stream().pipeTo(await (await fileAt(to, true)).createWritable());
  await remove(from);
  return to;
};

/** Safari has these files before version 26, but a page cannot write to them. */
export const canWriteOriginFiles = () =>
  typeof FileSystemFileHandle === 'function' && 'createWritable' in FileSystemFileHandle.prototype;

/** Keeps uploads in the browser's origin-private file system. */
export const originStorage = (folder = 'bide-uploads'): UploadStorage => ({
  pathOf: (name) => absolute(`${folder}/${name}`),
  async list() {
    const files = [];
    for await (const each of (await folderAt(namesOf(folder), true)).values()) {
      const file = await (each as Partial<FileSystemFileHandle>).getFile?.().catch(unlessMissing);
      if (file) files.push({ name: file.name, modified: file.lastModified, size: file.size });
    }
    return files;
  },
  create: async (name) => (await fileAt(`${folder}/${name}`, true)).createWritable(),
  read,
  remove,
  isFolder,
  // Nothing here creates a file only if it is new, so two tabs take turns.
  move: async (from, to, replace) =>
    navigator.locks.request('bide-uploads', () => move(from, absolute(to), replace)),
});
