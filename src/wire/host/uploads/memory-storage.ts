import type { UploadStorage } from './storage.js';
import { absolute } from './virtual-path.js';

/** Keeps uploads until the page closes, in a browser that cannot write to its origin's files. */
export const memoryStorage = (folder = 'bide-uploads'): UploadStorage => {
  const files = new Map<string, File>();
  const pathOf = (name: string) => absolute(`${folder}/${name}`);
  const isFolder = (path: string) =>
    path === '/' || [...files.keys()].some((each) => each.startsWith(`${path}/`));

  return {
    pathOf,
    list: async () =>
      [...files]
        .filter(([path, { name }]) => path === pathOf(name))
        .map(([, { name, lastModified, size }]) => ({ name, modified: lastModified, size })),
    async create(name) {
      const chunks: Blob[] = [];
      return {
        write: async (chunk) => chunks.push(new Blob([chunk])),
        close: async () => files.set(pathOf(name), new File(chunks, name)),
      };
    },
    read: async (path) => files.get(absolute(path))?.stream(),
    async remove(path) {
      files.delete(absolute(path));
    },
    isFolder: async (path) => isFolder(absolute(path)),
    async move(from, target, replace) {
      const to = absolute(target);
      const file = files.get(from);
      if (!file) throw new Error(`Bide: there is no file at ${from}`);
      if (from !== to && !replace && (files.has(to) || isFolder(to))) return undefined;
      files.delete(from);
      files.set(to, file);
      return to;
    },
  };
};
