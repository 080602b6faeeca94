// Joins the names that the app has registered to the files that the build has made.
import { posix } from 'node:path';
import type { Rolldown } from 'vite';
import { NEVER_EARLY } from '../core/head-start/start.js';
import { remember } from '../support/remember.js';
import type { ChunkTable, Needs } from './browser/table.js';
import type { Named, Registrations } from './registrations.js';

type Chunk = Rolldown.OutputChunk;

/** A name that has two meanings, or one that is not known, maps to nothing. */
const meaningsOf = (pairs: Named[]) => {
  const meanings = new Map<string, string | undefined>();
  for (const [name, id] of pairs)
    meanings.set(name, meanings.has(name) && meanings.get(name) !== id ? undefined : id);
  return meanings;
};

/** Here, the specifiers in `all` have been resolved to the ids of modules. */
export const tableOf = (all: Registrations[], chunks: Chunk[], folder: string): ChunkTable => {
  const byFile = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const byModule = new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, chunk])));
  const places = new Map<string, number>();

  /** A chunk, what that imports, and their stylesheets. The page has an entry, and its imports, in any case. */
  const filesOf = (id?: string) => {
    const needed = new Set([byModule.get(id ?? '')]);
    const files: string[] = [];
    for (const chunk of needed) {
      if (!chunk || chunk.isEntry) continue;
      files.push(chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? []));
      for (const file of chunk.imports) needed.add(byFile.get(file));
    }
    return files.map((file) => remember(places, file, () => places.size));
  };
  const needsOf = (pairs: Named[]): Needs =>
    Object.fromEntries([...meaningsOf(pairs)].map(([key, id]) => [key, filesOf(id)]));

  const named = needsOf(all.flatMap((each) => each.named));
  const components = needsOf(all.flatMap((each) => each.components));
  const modules = needsOf(all.flatMap((each) => each.modules));
  const defaults = [...new Set(all.flatMap((each) => each.defaults))];
  const bare =
    defaults.length === 0 ? 'visible' : (defaults.length === 1 && defaults[0]) || NEVER_EARLY;
  const files = [...places.keys()].map((file) => `./${posix.relative(folder, file)}`);
  return { files, named, components, modules, bare };
};
