import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineStrategy, parse } from '../../src/entries/index.ts';
import { triggers } from '../../src/core/triggers/registry.ts';
import { argumentOf } from '../../src/features/hints/expressions.ts';
import { SEEDED, print, treesOf } from './trees.js';

const OPERATORS = /^one of the operators &&, \|\| and then$/;

const faultOf = (text) => {
  try {
    parse(text);
  } catch (error) {
    return error;
  }
};

test.each([
  ['', 'eager'],
  [' \n\t', 'eager'],
  ['visible idle', 'visible && idle'],
  ['visible | idle', 'visible && idle'],
  ['visible&&idle||hover', 'visible && idle || hover'],
  ['VISIBLE\r\n\u00a0THEN Event(Open)', 'visible then event(Open)'],
  ['(((idle)))', 'idle'],
  ['visible()', 'visible'],
  ['visible (200px) (idle || load)', 'visible(200px) && (idle || load)'],
  ["media('(min-width: 1024px)')", 'media((min-width: 1024px))'],
  [
    'media( "screen and (width > calc(1px + 2em))" )',
    'media(screen and (width > calc(1px + 2em)))',
  ],
  ['media((a) and (b))', 'media((a) and (b))'],
  ['event("a) || b")', 'event(a) || b)'],
  ['event(then)', 'event(then)'],
])('%j reads as %s', (text, printed) => expect(print(parse(text))).toBe(printed));

test('&& binds tightest, then "then", then ||', () => {
  const [idle, load, hover, eager] = ['idle', 'load', 'hover', 'eager'].map((name) => ({
    name,
    argument: '',
  }));
  expect(parse('idle || load then hover && eager')).toStrictEqual({
    operator: '||',
    operands: [
      idle,
      { operator: 'then', operands: [load, { operator: '&&', operands: [hover, eager] }] },
    ],
  });
});

test.each([
  'visible(200)',
  'visible(-10% 0 .5px 2px)',
  'timer(2s)',
  'timer(2000)',
  'idle(1.5S)',
  'save-data(FALSE)',
])('%s is accepted', (text) => expect(faultOf(text)).toBeUndefined());

test.each([
  ['visibel', 0, /one of .*visible/],
  ['idle && constructor', 8, /one of/],
  ['idle &&', 7, /one of/],
  ['idle & load', 5, OPERATORS],
  ['visible and idle', 8, OPERATORS],
  ['visible OR idle', 8, OPERATORS],
  ['visible, idle', 7, OPERATORS],
  ['(idle) + load', 7, OPERATORS],
  ['idle; load', 4, OPERATORS],
  ['visible thn idle', 8, /operators &&, \|\| and then, or one of .*visible/],
  ['|| idle', 0, /one of/],
  ['()', 1, /one of/],
  ['(idle', 5, /"\)"/],
  ['idle)', 4, /the end/],
  ['media((a)', 9, /"\)"/],
  ["event('a)", 6, /"\)"/],
  ['visible(2em)', 7, /lengths in px or %, as in visible\(200px\)/],
  ['timer', 5, /a time in ms or s, as in timer\(500ms\)/],
  ['timer()', 5, /a time/],
  ['idle(soon)', 4, /a time in ms or s, as in idle\(5s\)/],
  ['visible(200 px)', 7, /lengths/],
  ['timer(soon)', 5, /a time/],
  ['media()', 5, /a media query, as in media\(/],
  ['hover(1s)', 5, /no argument/],
  ['visible (idle || load)', 8, /lengths/],
  ['save-data(maybe)', 9, /true or false/],
  [`${'('.repeat(33)}idle${')'.repeat(33)}`, 32, /32 levels/],
  ['idle'.padEnd(1025), 1024, /1024 characters/],
])('%.40s is refused at %i', (expression, position, expected) => {
  const fault = faultOf(expression);
  expect(fault).toMatchObject({ expression, position, expected: expect.stringMatching(expected) });
  expect(fault.message).toBe(
    `Bide: expected ${fault.expected} at position ${position} in "${expression}"`,
  );
});

test.each([...triggers().keys()])('the example for %s is a valid use of it', (name) =>
  expect(parse(argumentOf(name).split('as in ')[1]).name).toBe(name),
);

test('the limits themselves are allowed', () => {
  expect(parse(`${'('.repeat(32)}idle${')'.repeat(32)}`.padEnd(1024))).toEqual({
    name: 'idle',
    argument: '',
  });
});

test('trees are cached, and a name is known once it is defined', () => {
  expect(parse('idle load')).toBe(parse('idle load'));
  expect(faultOf('battery(low)')).toBeDefined();
  defineStrategy('Battery', () => {});
  expect(parse('battery(low)')).toEqual({ name: 'battery', argument: 'low' });
});

test('printing and parsing round-trip', () => {
  const conditions = fc.constantFrom(
    { name: 'idle', argument: '' },
    { name: 'visible', argument: '1px 2%' },
    { name: 'event', argument: 'a || B' },
    { name: 'media', argument: '(a) and (b: calc(1px))' },
  );
  const trees = treesOf(conditions).filter((tree) => print(tree).length <= 1024);
  fc.assert(
    fc.property(trees, (tree) => void expect(parse(print(tree))).toStrictEqual(tree)),
    SEEDED,
  );
});

test('any string gives a tree or our own error', () => {
  const pieces = fc.constantFrom(
    ...'( ) && || | then \' " idle event timer 1s __proto__'.split(' '),
    ' ',
  );
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces, maxLength: 12 }));
  fc.assert(
    fc.property(texts, (text) => {
      const fault = faultOf(text);
      if (fault) expect(fault).toMatchObject({ expression: text, position: expect.any(Number) });
      else expect(JSON.parse(JSON.stringify(parse(text)))).toStrictEqual(parse(text));
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});
