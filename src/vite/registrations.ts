// Reads from a module's source which loaders it gives Bide, and under which names.
import { parse, type AnyNode, type CallExpression } from 'acorn';

/** A name, and the one file that its loader imports. That is unset if the source does not show it. */
export type Named = [name: string, specifier: string | undefined];

export interface Registrations {
  /** Given to `asyncData` or `asyncUrl`. These win over a map. */
  named: Named[];
  /** The maps for `asyncAlias`, and for `configure`. */
  components: Named[];
  modules: Named[];
  /** The values of the option `defaultStrategy`. Undefined stands for one that is computed. */
  defaults: (string | undefined)[];
}

export const MAY_REGISTER = /\b(asyncData|asyncUrl|asyncAlias|configure|defaultStrategy)\b/;

const BRANCHING = /^(If|Switch|Try)Statement$|^(Conditional|Logical)Expression$/;

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as AnyNode | null)?.type === 'string';

const nodesIn = (root: AnyNode) => {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat()) if (isNode(child)) nodes.push(child);
  }
  return nodes;
};

const textOf = (node?: AnyNode) => {
  if (node?.type === 'TemplateLiteral' && !node.expressions[0])
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
};

const keyOf = (node: AnyNode) => {
  if (node.type !== 'Property') return undefined;
  return node.key.type === 'Identifier' && !node.computed ? node.key.name : textOf(node.key);
};

const calleeOf = ({ callee }: CallExpression) => {
  const last = callee.type === 'MemberExpression' ? callee.property : callee;
  return last.type === 'Identifier' ? last.name : undefined;
};

/** Gives the value of a variable that is a constant, if the module has only one of that name. */
const constantsIn = (nodes: AnyNode[]) => {
  const values = new Map<string, AnyNode | undefined>();
  for (const node of nodes) {
    if (node.type !== 'VariableDeclaration') continue;
    for (const { id, init } of node.declarations) {
      if (id.type !== 'Identifier') continue;
      values.set(
        id.name,
        node.kind === 'const' && !values.has(id.name) ? (init ?? undefined) : undefined,
      );
    }
  }
  return (node?: AnyNode) => (node?.type === 'Identifier' ? values.get(node.name) : node);
};

const specifierOf = (loader?: AnyNode) => {
  if (!loader?.type.includes('Function')) return undefined;
  const nodes = nodesIn(loader);
  const [only, other] = nodes.filter((node) => node.type === 'ImportExpression');
  return other || nodes.some(({ type }) => BRANCHING.test(type)) ? undefined : textOf(only?.source);
};

export const registrationsIn = (code: string): Registrations => {
  const nodes = nodesIn(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));
  const valueOf = constantsIn(nodes);

  /** Vite has turned `import.meta.glob` into a call of `Object.assign`. */
  const entriesOf = (given?: AnyNode): [string, AnyNode | undefined][] => {
    const map = valueOf(given);
    if (map?.type === 'CallExpression' && calleeOf(map) === 'assign')
      return map.arguments.flatMap(entriesOf);
    if (map?.type !== 'ObjectExpression') return [];
    return map.properties.flatMap((each) => {
      if (each.type === 'SpreadElement') return entriesOf(each.argument);
      const key = keyOf(each);
      return key === undefined ? [] : [[key, valueOf(each.value)]];
    });
  };
  const loadersIn = (map?: AnyNode) =>
    entriesOf(map).map(([key, loader]): Named => [key, specifierOf(loader)]);

  const found: Registrations = { named: [], components: [], modules: [], defaults: [] };
  for (const node of nodes) {
    if (node.type === 'Property' && keyOf(node) === 'defaultStrategy')
      found.defaults.push(textOf(valueOf(node.value)));
    if (node.type !== 'CallExpression') continue;
    const [first, second] = node.arguments;
    const [callee, name] = [calleeOf(node), textOf(valueOf(first))];
    if (name && (callee === 'asyncData' || callee === 'asyncUrl'))
      found.named.push([name, specifierOf(valueOf(second))]);
    if (callee === 'asyncAlias') found.components.push(...loadersIn(first));
    if (callee === 'configure')
      found.modules.push(...loadersIn(new Map(entriesOf(first)).get('modules')));
  }
  return found;
};
