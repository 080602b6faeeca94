import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';

const TEMPLATE =
  /\.(x?html?|php|phtml|cshtml|vbhtml|razor|twig|jinja2?|j2|njk|erb|rhtml|cfml?|cfc|bxm|jsx|tsx|vue|svelte|astro)$/i;
// Other people's code, and what tools keep for themselves.
const SKIPPED_FOLDER = /^(node_modules|vendor|\..*)$/;

export const isTemplate = (name: string) => TEMPLATE.test(name);

/** The wanted files in these folders, and these files whatever their names. Each comes once. */
export const findFiles = (paths: string[], isWanted: (name: string) => boolean) => {
  const found: string[] = [];
  // Links may lead in a circle, or to one file by two ways.
  const seen = new Set<string>();

  const visit = (path: string, isFolder: boolean) => {
    const real = realpathSync(path);
    if (seen.has(real)) return;
    seen.add(real);
    if (!isFolder) return void found.push(path);

    for (const name of readdirSync(path).sort()) {
      const inner = join(path, name);
      const stats = statSync(inner, { throwIfNoEntry: false });
      if (stats?.isDirectory() && !SKIPPED_FOLDER.test(name)) visit(inner, true);
      else if (stats?.isFile() && isWanted(name)) visit(inner, false);
    }
  };

  for (const path of paths) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error(`found no file or folder "${path}"`);
    visit(path, stats.isDirectory());
  }
  return found;
};

export const findTemplates = (paths: string[]) => findFiles(paths, isTemplate);
