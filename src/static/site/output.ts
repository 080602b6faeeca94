import * as fs from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

/** Lists what the last build wrote, which is all that the next one may delete. */
const MANIFEST = '.bide-manifest.json';
const STAGING = '.bide-staging';

const readManifest = (out: string): string[] => {
  if (!fs.existsSync(out)) return [];
  if (!fs.existsSync(join(out, MANIFEST))) {
    if (fs.readdirSync(out).every((name) => name.startsWith('.'))) return [];
    throw Error(
      `${out} holds files that no build of Bide wrote. Empty it, or choose another --out`,
    );
  }
  try {
    const { version, files } = JSON.parse(fs.readFileSync(join(out, MANIFEST), 'utf8')) as {
      version: number;
      files: string[];
    };
    if (version !== 1) throw Error(`version ${version} is unknown`);
    return files.filter((file) => resolve(out, file).startsWith(out + sep));
  } catch (cause) {
    throw Error(
      `${join(out, MANIFEST)} cannot be read. Empty the folder, or choose another --out`,
      { cause },
    );
  }
};

const removeWithEmptyFolders = (out: string, file: string) => {
  fs.rmSync(join(out, file), { force: true });
  try {
    for (let folder = dirname(file); folder !== '.'; folder = dirname(folder))
      fs.rmdirSync(join(out, folder));
  } catch {
    // This folder still holds something.
  }
};

/** Collects a build's files to one side. The output changes only on `commit`. */
export const openOutput = (out: string) => {
  const previous = readManifest(out);
  const staging = join(out, STAGING);
  fs.rmSync(staging, { recursive: true, force: true });
  const firstMade = fs.mkdirSync(staging, { recursive: true }) as string;
  const files = new Set<string>();

  const prepare = (root: string, file: string) => {
    fs.mkdirSync(dirname(join(root, file)), { recursive: true });
    return join(root, file);
  };
  const writeManifest = (list: Iterable<string>) =>
    fs.writeFileSync(
      join(out, MANIFEST),
      JSON.stringify({ version: 1, files: [...new Set(list)].sort() }),
    );

  return {
    has: (file: string) => files.has(file),
    write(file: string, content: string) {
      fs.writeFileSync(prepare(staging, file), content);
      files.add(file);
    },
    copy(file: string, from: string) {
      fs.copyFileSync(from, prepare(staging, file));
      files.add(file);
    },
    commit() {
      // If this is cut short, the next build still knows every file as its own.
      writeManifest([...previous, ...files]);
      for (const file of previous) if (!files.has(file)) removeWithEmptyFolders(out, file);
      for (const file of files) fs.renameSync(join(staging, file), prepare(out, file));
      writeManifest(files);
      fs.rmSync(staging, { recursive: true });
    },
    abandon: () => fs.rmSync(firstMade, { recursive: true, force: true }),
  };
};
