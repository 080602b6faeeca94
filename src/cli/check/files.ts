import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { decodeText } from '../../static/site/text.js';
import { messageOf } from '../../support/errors.js';

const DEPENDENCIES = /^(node_modules|bower_components|vendor|deps|venv|site-packages|__pycache__)$/;
const BUILT = /^(dist|build|_build|out|_site|target|obj|coverage)$/;
const COMPILED_VIEWS = join('storage', 'framework');
// In these, `vendor` holds the app's own versions of a package's templates, and `build` is just a name.
const OWN_TEMPLATES = /^(views|templates)$/i;
const BUILT_FILE = /\.(min\.\w+|map|log|snap)$/i;
const HEAD_BYTES = 4096;
const MOST_MB = 100;

/** Other people's code, built output, and what tools keep for themselves. `inside` names the folders around it. */
const isSkipped = (path: string, inside: string) => {
  const name = basename(path);
  if (name.startsWith('.') || name === 'node_modules') return true;
  if (inside.split(sep).some((each) => OWN_TEMPLATES.test(each))) return false;
  return (
    DEPENDENCIES.test(name) ||
    BUILT.test(name) ||
    path.endsWith(COMPILED_VIEWS) ||
    existsSync(join(path, '.bide-manifest.json'))
  );
};

export const isTemplate = (name: string) => !BUILT_FILE.test(name);

/** Empty for a binary file, of which only the beginning is read. */
const readUnlessBinary = (file: string) => {
  const head = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(file, 'r');
  try {
    const length = readSync(descriptor, head);
    if (length < HEAD_BYTES) return decodeText(head.subarray(0, length)) ?? '';
    // UTF-16 has zeros too, but not four in a row.
    if (head.includes('\0\0\0\0')) return '';
    if (statSync(file).size > MOST_MB * 1e6) throw new Error(`it is over ${MOST_MB} MB`);
    return decodeText(readFileSync(file)) ?? '';
  } finally {
    closeSync(descriptor);
  }
};

/** A project may hold a private key or a database's dump, which must not stop the check. */
export const readText = (file: string) => {
  try {
    return readUnlessBinary(file);
  } catch (error) {
    console.warn(`Skipped ${JSON.stringify(file)}: ${messageOf(error)}`);
    return '';
  }
};

/** The wanted files in these folders, and these files whatever their names. Each comes once. */
export const findFiles = (paths: string[], isWanted: (name: string) => boolean) => {
  const found: string[] = [];
  // Links may lead in a circle, or to one file by two ways.
  const seen = new Set<string>();

  const visit = (path: string, isFolder: boolean, inside: string) => {
    const real = realpathSync(path);
    if (seen.has(real)) return;
    seen.add(real);
    if (!isFolder) return void found.push(path);

    for (const name of readdirSync(path).sort()) {
      const inner = join(path, name);
      const stats = statSync(inner, { throwIfNoEntry: false });
      if (stats?.isDirectory() && !isSkipped(inner, inside)) visit(inner, true, join(inside, name));
      else if (stats?.isFile() && isWanted(name)) visit(inner, false, inside);
    }
  };

  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`found no file or folder "${path}"`);
    visit(path, stats.isDirectory(), basename(resolve(path)));
  }
  return found;
};

export const findTemplates = (paths: string[]) => findFiles(paths, isTemplate);
