import { analyze } from 'eslint-scope';
import { parse } from 'espree';
import MagicString, { Bundle } from 'magic-string';
import { findDeclarators, isInWorkingOrder } from './declarators.mjs';
import { chainOf, findShortNames, findUses } from './short-names.mjs';

const LINE_BREAK = Buffer.from('\n');
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Minified code whose one-letter names and declarations can be rearranged, to the same effect. */
export const arrangementOf = (code) => {
  const bytes = Buffer.from(code);
  if (bytes.length !== code.length) throw Error('Minify to ASCII, so that offsets are bytes');
  const tree = parse(code, { ecmaVersion: 'latest', range: true });
  const { scopes } = analyze(tree, { ecmaVersion: 2022 });
  const names = findShortNames(tree, scopes);
  const uses = findUses(code, names);
  const declarators = findDeclarators(scopes);
  const comma = [declarators[0].end, declarators[0].end + 1];
  let order = declarators;

  const setLetter = (name, letter) => {
    name.letter = letter;
    for (const offset of name.offsets) bytes[offset] = letter.charCodeAt(0);
  };

  const ranges = () => [
    [0, declarators[0].start],
    ...order.flatMap(({ start, end }) => [comma, [start, end]]).slice(1),
    [declarators.at(-1).end, code.length],
  ];

  const rename = (random) => {
    const pick = (list) => list[Math.floor(random() * list.length)];
    const { name, alike } = pick(uses);
    const [from, to] = [name.letter, random() < 0.85 ? pick(alike).letter : pick(LETTERS)];
    if (from === to) return;
    const chain = chainOf(name, to);
    const trade = () => chain.forEach((each) => setLetter(each, each.letter === from ? to : from));
    trade();
    return trade;
  };

  const reorder = (random) => {
    const [before, after] = [order, [...order]];
    const moved = after.splice(random() * after.length, 1 + random() * 3);
    after.splice(random() * (after.length + 1), 0, ...moved);
    if (!isInWorkingOrder(after)) return;
    order = after;
    return () => (order = before);
  };

  return {
    /** Tries one random change. If it made one, it returns the way to undo it. */
    change: (random) => (random() < 0.15 ? reorder : rename)(random),
    /** The file as it will be written. Rollup ends it with a line break. */
    bytes: () => Buffer.concat([...ranges().map((range) => bytes.subarray(...range)), LINE_BREAK]),
    save: () => ({
      letters: names.map(({ letter }) => letter).join(''),
      order: order.map((each) => declarators.indexOf(each)).join(' '),
    }),
    restore(saved) {
      names.forEach((name, index) => setLetter(name, saved.letters[index]));
      order = saved.order.split(' ').map((index) => declarators[index]);
    },
    /** The code, with a source map back to the minifier's. */
    toChunk() {
      const whole = new MagicString(bytes.toString(), { filename: 'minified' });
      const bundle = new Bundle({ separator: '' });
      for (const [start, end] of ranges()) bundle.addSource(whole.snip(start, end));
      return { code: bundle.toString(), map: bundle.generateMap({ hires: true }) };
    },
  };
};
