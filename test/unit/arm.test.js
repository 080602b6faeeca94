import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arm } from '../../src/core/language/arm.ts';
import { SEEDED, treesOf } from './trees.js';

const NAMES = ['a', 'b', 'c', 'd'];
const trees = treesOf(fc.constantFrom(...NAMES, 'now').map((name) => ({ name })));
const firings = fc.array(fc.constantFrom(...NAMES), { maxLength: 12 });

/** The model: how many firings have passed when a tree, armed after `from` of them, is met. */
const metAfter = ({ name, operator, operands }, order, from = 0) => {
  if (name === 'now') return from;
  if (name) return order.indexOf(name, from) + 1 || Infinity;
  if (operator === 'then')
    return operands.reduce((time, each) => metAfter(each, order, time), from);
  return Math[operator === '||' ? 'min' : 'max'](
    ...operands.map((each) => metAfter(each, order, from)),
  );
};

const run = (tree) => {
  const armed = new Set();
  const met = [];
  let time = 0;
  const { stop } = arm(
    tree,
    (event) => met.push({ time, event }),
    (condition, fire) => {
      const entry = { ...condition, fire };
      armed.add(entry);
      if (condition.name === 'now') fire();
      return () => expect(armed.delete(entry)).toBe(true);
    },
  );
  const fire = (name) => {
    time++;
    for (const entry of [...armed]) if (entry.name === name) entry.fire(name);
  };
  return { armed, met, stop, fire };
};

test('a tree is met once, when the model says, and then holds nothing', () => {
  fc.assert(
    fc.property(trees, firings, (tree, order) => {
      const { armed, met, fire } = run(tree);
      order.forEach(fire);
      const time = metAfter(tree, order);
      expect(met).toEqual(time === Infinity ? [] : [{ time, event: order[time - 1] }]);
      expect(armed.size > 0).toBe(time === Infinity);
    }),
    SEEDED,
  );
});

test('stopping releases everything, and later firings do nothing', () => {
  fc.assert(
    fc.property(trees, firings, (tree, order) => {
      const { armed, met, stop, fire } = run(tree);
      order.forEach(fire);
      const [stale, count] = [[...armed], met.length];
      stop();
      stop();
      stale.forEach((entry) => entry.fire());
      expect([armed.size, met.length]).toEqual([0, count]);
    }),
    SEEDED,
  );
});

test('the losing side of || is released before the whole is met', () => {
  const [a, b, c] = NAMES.map((name) => ({ name }));
  const { armed, fire } = run({
    operator: '&&',
    operands: [{ operator: '||', operands: [a, b] }, c],
  });
  fire('a');
  expect([...armed].map(({ name }) => name)).toEqual(['c']);
});
