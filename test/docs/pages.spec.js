import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CEILINGS } from '../../scripts/ceilings.mjs';
import { weightOfFeature } from '../../scripts/weights.mjs';
import { examplesIn, expect, PAGES, ROOT, test, textOf } from './support.js';

const anchorsIn = (page) =>
  textOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

test('every page with examples has a test that runs them', () => {
  const folder = new URL('.', import.meta.url);
  const specs = readdirSync(folder)
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join();
  expect(PAGES.filter((page) => examplesIn(page)[0] && !specs.includes(`test('${page}'`))).toEqual(
    [],
  );
});

test('every link leads somewhere', () => {
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        const isGood =
          existsSync(join(ROOT, target)) && (!anchor || anchorsIn(target).includes(anchor));
        return isGood ? [] : `${page} ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

test('the README lists every page, and gives every size ceiling', () => {
  const wanted = [
    ...PAGES.slice(1).map((page) => `(${page})`),
    ...Object.values(CEILINGS).map((bytes) => `${bytes.toLocaleString('en')} B`),
  ];
  expect(wanted.filter((text) => !textOf('README.md').includes(text))).toEqual([]);
});

test('the table of features has each one, and its weight to within 0.1 kB', () => {
  const rows = [...textOf('docs/core.md').matchAll(/^\| `(\w+)` +\| ([\d.]+) /gm)];
  expect(rows.map(([, name]) => name).sort()).toEqual(readdirSync(join(ROOT, 'src/features')));
  const wrong = rows.filter(([, name, kB]) => Math.abs(weightOfFeature(name) / 1000 - kB) > 0.1);
  expect(wrong.map(([, name]) => name)).toEqual([]);
});
