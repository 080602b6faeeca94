import { analyze } from 'eslint-scope';
import { parse } from 'espree';
import MagicString, { Bundle } from 'magic-string';
import { GZIP_SIZES, gzipSize } from '../budgets.mjs';
import { findDeclarators, isInWorkingOrder } from './declarators.mjs';
import { chainOf, findShortNames } from './short-names.mjs';

const MAX_STEPS = +(process.env.STEPS ?? 200_000);
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const seededRandom = () => {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
};

/** Joins ranges of `code`, with the source map from the result back to `code`. */
const assemble = (code, ranges) => {
  const whole = new MagicString(code, { filename: 'minified' });
  const bundle = new Bundle({ separator: '' });
  for (const [start, end] of ranges) bundle.addSource(whole.snip(start, end));
  return { code: bundle.toString(), map: bundle.generateMap({ hires: true }) };
};

/**
 * Brings minified code down to `goal` gzipped bytes, by trading its one-letter names and reordering
 * its declarations. A minifier picks names by how often they occur, but gzip gains most when
 * similar code gets the same names and stands together. The search is seeded, so builds repeat.
 */
export const pack = (code, goal) => {
  const bytes = Buffer.from(code);
  if (bytes.length !== code.length) throw Error('Minify to ASCII, so that offsets are bytes');
  const tree = parse(code, { ecmaVersion: 'latest', range: true });
  const { scopes } = analyze(tree, { ecmaVersion: 2022 });
  const names = findShortNames(tree, scopes);
  const declarators = findDeclarators(scopes);
  const random = seededRandom();
  const pick = (list) => list[Math.floor(random() * list.length)];
  let order = declarators;

  const comma = [declarators[0].end, declarators[0].end + 1];
  const ranges = () => [
    [0, declarators[0].start],
    ...order.flatMap(({ start, end }) => [comma, [start, end]]).slice(1),
    [declarators.at(-1).end, code.length],
  ];
  const render = () => Buffer.concat(ranges().map((range) => bytes.subarray(...range)));

  // Each change returns the way to undo it.
  const rename = () => {
    const name = pick(names);
    const [from, to] = [name.letter, random() < 0.8 ? pick(names).letter : pick(LETTERS)];
    if (from === to) return;
    const chain = chainOf(name, to);
    const trade = () => {
      for (const each of chain) {
        each.letter = each.letter === from ? to : from;
        for (const offset of each.offsets) bytes[offset] = each.letter.charCodeAt(0);
      }
    };
    trade();
    return trade;
  };

  const reorder = () => {
    const [before, after] = [order, [...order]];
    const moved = after.splice(random() * after.length, 1 + random() * 3);
    after.splice(random() * (after.length + 1), 0, ...moved);
    if (!isInWorkingOrder(after)) return;
    order = after;
    return () => (order = before);
  };

  const [quickSize, slowSize] = GZIP_SIZES;
  let [quick, slow] = [gzipSize(code), gzipSize(code)];
  for (let step = 0; step < MAX_STEPS && Math.max(quick, slow) > goal; step++) {
    const undo = random() < 0.2 ? reorder() : rename();
    if (!undo) continue;
    const candidate = render();
    const nextQuick = quickSize(candidate);
    const nextSlow = nextQuick > quick ? Infinity : slowSize(candidate);
    if (nextQuick + nextSlow <= quick + slow) [quick, slow] = [nextQuick, nextSlow];
    else undo();
  }
  return assemble(bytes.toString(), ranges());
};
