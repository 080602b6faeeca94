import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataOf, merge, updatesOf } from '../../src/wire/client/data.ts';
import { parseAction } from '../../src/wire/client/literals.ts';
import { applyUpdates } from '../../src/wire/host/updates.ts';
import { dehydrate, hydrate } from '../../src/wire/host/values.ts';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1.5, '', 'arr', '__rm__'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('s', 'a', 'a.b', '', '0', 'constructor'), tie('value'), {
      noNullPrototype: true,
    }),
  ),
}));
const RUNS = { seed: 1, numRuns: 2000 };
const overTheWire = (each) => JSON.parse(JSON.stringify(each));

test("the client's updates turn the host's data into the client's", () => {
  fc.assert(
    fc.property(value, value, (old, now) => {
      const snapshot = overTheWire({ data: dehydrate({ root: old }, ''), memo: {} });
      expect(dataOf(snapshot)).toEqual({ root: old });
      const owner = { data: hydrate(snapshot.data, new Map()) };
      const updates = updatesOf(snapshot, { root: now });
      expect(Object.keys(updates).join()).not.toContain('constructor');
      applyUpdates(owner, overTheWire(updates));
      expect(JSON.stringify(owner.data, sortKeys)).toBe(JSON.stringify({ root: now }, sortKeys));
    }),
    RUNS,
  );
});

const sortKeys = (_, each) =>
  each && typeof each === 'object' && !Array.isArray(each)
    ? Object.fromEntries(Object.entries(each).sort(([one], [other]) => one.localeCompare(other)))
    : each;

test.each([
  [
    { a: 1, b: 1 },
    { a: 2, b: 1 },
    { a: 1, b: 3 },
    { a: 2, b: 3 },
  ],
  [{ a: 1 }, { a: 2 }, { a: 3 }, { a: 2 }],
  [[{ n: 1 }, { n: 2 }], [{ n: 1 }, { n: 9 }], [{ n: 1 }], [{ n: 1 }]],
  [{ a: 1 }, { a: 1, b: 1 }, { a: 2, c: 1 }, { a: 2, b: 1, c: 1 }],
])('sent %j, edited to %j and answered with %j is %j', (sent, local, server, expected) =>
  expect(merge(sent, local, server)).toEqual(expected),
);

test('any JSON is a literal', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ stringUnit: 'binary' })), (params) => {
      const text = `go(${params.map((each) => JSON.stringify(each)).join(', ')})`;
      expect(parseAction(text)).toEqual({ method: 'go', params: overTheWire(params) });
    }),
    { ...RUNS, numRuns: 300 },
  );
});

test.each([
  ['  go ( ) ; ', []],
  [`go('it\\'s', '\\u00e9\\x41\\n', .5, 0x10, undefined,)`, ["it's", 'éA\n', 0.5, 16, null]],
  [`go(JSON.parse('{\\u0022a\\u0022:[1]}'))`, [{ a: [1] }]],
])('%s is read', (text, params) => expect(parseAction(text).params).toEqual(params));

test.each([
  '',
  'go(',
  'go(a)',
  'go(1 + 1)',
  'go(1); other(2)',
  "go('a)",
  'go(`a`)',
  "go('a'))",
  'a = 1',
])('%j is refused', (text) => expect(() => parseAction(text)).toThrow('literal arguments'));
