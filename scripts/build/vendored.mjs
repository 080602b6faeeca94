import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

// Every build adds to one file of notices.
const folders = new Set();

const noticeOf = (folder) => {
  const { name, license, author = '' } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  const text = file ? readFileSync(`${folder}/${file}`, 'utf8') : `By ${author.name ?? author}\n`;
  return `${name} (${license})\n\n${text}`;
};

/** Bundles these modules into an entry, so that the package has no dependencies. */
export const vendored = (names) => ({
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
    this.emitFile({
      type: 'asset',
      fileName: 'THIRD-PARTY-LICENSES.txt',
      source: [...folders].sort().map(noticeOf).join('\n\n'),
    });
  },
});
