import fc from 'fast-check';

export const SEEDED = { seed: 20261221, numRuns: 300 };

/** Random trees over the given conditions. */
export const treesOf = (condition) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      condition,
      fc.record(
        {
          operator: fc.constantFrom('&&', '||', 'then'),
          operands: fc.array(tie('tree'), { minLength: 2, maxLength: 3 }),
        },
        { noNullPrototype: true },
      ),
    ),
  })).tree;

const TIGHTNESS = { '||': 0, then: 1, '&&': 2 };

/** Prints a tree with no more brackets than precedence needs. */
export const print = ({ name, argument, operator, operands }, around = -1) => {
  if (name) return argument ? `${name}(${argument})` : name;
  const text = operands.map((each) => print(each, TIGHTNESS[operator])).join(` ${operator} `);
  return TIGHTNESS[operator] <= around ? `(${text})` : text;
};
