/** A function, a literal or a new empty collection: making one earlier or later changes nothing. */
const isInert = (node) =>
  !node ||
  ['ArrowFunctionExpression', 'Literal', 'Identifier'].includes(node.type) ||
  (node.type === 'NewExpression' && !node.arguments.length) ||
  (node.elements ?? node.properties?.map(({ value }) => value))?.every(isInert);

/** The `a=…,b=…` that open a minified bundle, each with those it reads as it is made. */
export const findDeclarators = (scopes) => {
  const top = scopes.reduce((a, b) => (b.variables.length > a.variables.length ? b : a));
  const statements = top.block.body.body ?? top.block.body;
  const declarators = [];
  for (const node of statements.find(({ declarations }) => declarations).declarations) {
    if (!isInert(node.init)) break;
    const [start, end] = node.range;
    const needs = top.references
      .filter(({ identifier }) => identifier.range[0] > start && identifier.range[0] < end)
      .flatMap(({ identifier }) => declarators.filter(({ name }) => name === identifier.name));
    declarators.push({ name: node.id.name, start, end, needs });
  }
  return declarators;
};

export const isInWorkingOrder = (order) =>
  order.every(({ needs }, index) => needs.every((needed) => order.indexOf(needed) < index));
