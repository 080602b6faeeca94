import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Bundles these packages into the Node entries, so that the package has no dependencies. */
export const vendored = (names) => {
  const folders = new Set();
  return {
    name: 'vendored',
    resolveId: (id) => (names.includes(id) ? `\0${id}` : null),
    async load(id) {
      const name = names.find((each) => id === `\0${each}`);
      if (!name) return null;
      const { outputFiles, metafile } = await build({
        entryPoints: [name],
        bundle: true,
        format: 'esm',
        platform: 'node',
        mainFields: ['module', 'main'],
        metafile: true,
        write: false,
      });
      for (const input of Object.keys(metafile.inputs)) {
        folders.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)[0]);
      }
      return { code: outputFiles[0].text, moduleSideEffects: false };
    },
    generateBundle() {
      const notices = [...folders].sort().map((folder) => {
        const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
        const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
        return `${name} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
      });
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-LICENSES.txt',
        source: notices.join('\n\n'),
      });
    },
  };
};
