// In a build: emits the script that fetches chunks early, and adds it to the manifest and the pages.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { HEAD_START, readBuilt } from './built.js';
import { MAY_REGISTER, registrationsIn, type Registrations } from './registrations.js';
import { tableOf } from './table.js';

const MODULE_SCRIPT = /<script\b[^>]*\btype="module"[^>]*><\/script>/g;

/** The new tag is a copy of the entry's, so it has the same base, nonce and credentials. */
const withScript = (html: string, entries: Rolldown.OutputChunk[], fileName: string) => {
  for (const { 0: tag, index } of html.matchAll(MODULE_SCRIPT)) {
    const entry = entries.find((chunk) => tag.includes(chunk.fileName));
    if (!entry) continue;
    const own = tag.replace(entry.fileName, () => fileName).replace(/ integrity="[^"]*"/, '');
    return html.slice(0, index) + own + html.slice(index);
  }
  return html;
};

export const headStart = (): Plugin => {
  const byModule = new Map<string, Registrations>();
  return {
    name: 'bide:head-start',
    // By then, types and globs are gone.
    enforce: 'post',
    apply: ({ build }, { command, isSsrBuild }) =>
      command === 'build' && !isSsrBuild && !build?.lib,
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    async transform(code, id) {
      byModule.delete(id);
      if (!MAY_REGISTER.test(code)) return;
      let found: Registrations;
      try {
        found = registrationsIn(code);
      } catch {
        // It is no JavaScript that we can read, so its names stay unknown.
        return;
      }
      for (const pair of [...found.named, ...found.components, ...found.modules]) {
        pair[1] &&= (await this.resolve(pair[1], id))?.id;
      }
      byModule.set(id, found);
    },

    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const all = chunks.flatMap(({ moduleIds }) =>
        moduleIds.flatMap((id) => byModule.get(id) ?? []),
      );
      const folder = this.environment.config.build.assetsDir;
      const table = tableOf(all, chunks, folder);
      const hasWork = table.files.length > 0;
      // A template asks the manifest for it, so it is there even with nothing to do.
      const source = hasWork
        ? `const BIDE_CHUNKS=${JSON.stringify(table)};${readBuilt('vite-head-start.js')}`
        : '';
      const hash = createHash('sha256').update(source).digest('base64url').slice(0, 8);
      const fileName = posix.join(folder, `bide-head-start-${hash}.js`);
      this.emitFile({
        type: 'asset',
        name: 'head-start.js',
        originalFileName: HEAD_START,
        fileName,
        source,
      });

      for (const file of Object.values(bundle)) {
        if (!hasWork || file.type !== 'asset' || !file.fileName.endsWith('.html')) continue;
        file.source = withScript(Buffer.from(file.source).toString(), chunks, fileName);
      }
    },
  };
};
