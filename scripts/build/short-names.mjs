/** Every node under `node`, itself included. */
const descendants = (node) => [
  node,
  ...Object.values(node)
    .flat()
    .filter((child) => child?.type)
    .flatMap(descendants),
];

const makeRivals = (first, second) => {
  if (!first || !second || first === second) return;
  first.rivals.add(second);
  second.rivals.add(first);
};

const findVariables = (scopes) => {
  const names = new Map();
  for (const variable of scopes.flatMap((scope) => scope.variables)) {
    if (variable.name.length > 1 || variable.scope.type === 'global') continue;
    const uses = [...variable.identifiers, ...variable.references.map((each) => each.identifier)];
    const offsets = uses.map(({ range }) => range[0]);
    names.set(variable, { letter: variable.name, offsets, rivals: new Set() });
  }
  for (const scope of scopes) {
    const visible = [...scope.variables, ...scope.through.map(({ resolved }) => resolved)];
    // A block may not reuse the name of its catch parameter, nor of a `var` that it declares.
    if (scope.upper?.type === 'catch') visible.push(...scope.upper.variables);
    const { range } = scope.block;
    for (const variable of scope.variableScope.variables) {
      const start = variable.identifiers[0]?.range[0];
      if (start >= range[0] && start < range[1]) visible.push(variable);
    }
    for (const own of scope.variables) {
      for (const other of visible) makeRivals(names.get(own), names.get(other));
    }
  }
  return [...names.values()];
};

const findFields = (tree) => {
  const names = new Map();
  for (const node of descendants(tree)) {
    if (node.shorthand) throw Error('Minify without shorthand properties, which tie two names');
    const key = !node.computed && (node.key ?? node.property);
    if (key?.name?.length !== 1) continue;
    if (!names.has(key.name))
      names.set(key.name, { letter: key.name, offsets: [], rivals: new Set() });
    names.get(key.name).offsets.push(key.range[0]);
  }
  for (const first of names.values())
    for (const second of names.values()) makeRivals(first, second);
  return [...names.values()];
};

/**
 * The one-letter variables and fields of minified code: where each stands, and the rivals that it
 * may not share a letter with.
 */
export const findShortNames = (tree, scopes) => [...findVariables(scopes), ...findFields(tree)];

/** The names that have to trade letters for `name` to take `letter`. */
export const chainOf = (name, letter) => {
  const chain = new Set([name]);
  for (const { rivals } of chain) {
    for (const rival of rivals) {
      if (rival.letter === letter || rival.letter === name.letter) chain.add(rival);
    }
  }
  return chain;
};

/** Each place where a name stands, with the names that stand beside the same characters. */
export const findUses = (code, names) => {
  const neighbourhoods = new Map();
  return names.flatMap((name) =>
    name.offsets.flatMap((at) =>
      [`${code.slice(at - 2, at)} `, ` ${code.slice(at + 1, at + 3)}`].map((beside) => {
        if (!neighbourhoods.has(beside)) neighbourhoods.set(beside, []);
        neighbourhoods.get(beside).push(name);
        return { name, alike: neighbourhoods.get(beside) };
      }),
    ),
  );
};
