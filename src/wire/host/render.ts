import type { Memo } from '../protocol.js';
import { declaredData } from './defaults.js';
import type { RenderOptions } from './definition.js';
import { Mistake } from './errors.js';
import { Html } from './markup/html.js';
import { createInstance, live, mount, snapshotOf, toMap } from './instance.js';
import type { Instance } from './instance.js';
import { lazyAttributes } from './lazy.js';
import { redirectOf } from './redirect.js';
import { rootOf, type Root } from './root-element.js';
import { randomId } from './signer.js';
import { MAX_DEPTH, type Data } from './values.js';
import type { Visit } from './visit.js';

type Children = Record<string, [tag: string, id: string]>;

const EMPTY = /* @__PURE__ */ new Html(['<div></div>']);

/** The names of the components around one, outermost first. */
type Lineage = readonly string[];

const MOST_REPEATS_SIDE_BY_SIDE = 50;

/**
 * Nested components render side by side. If one nests itself without end, each level would then be
 * finished before the next, and the limit never reached. So after many repeats, they take turns.
 */
const joinNested = async ({ parts }: Html, { repeats }: Visit) => {
  const markupOf = async (part: Html['parts'][number]) =>
    typeof part === 'string' ? part : part();
  if (repeats < MOST_REPEATS_SIDE_BY_SIDE) return (await Promise.all(parts.map(markupOf))).join('');
  let markup = '';
  for (const part of parts) markup += await markupOf(part);
  return markup;
};

/** Renders with `template`, then the nested components that are new. */
const renderRoot = async (
  instance: Instance,
  what: string,
  template: () => unknown,
  around: Lineage,
): Promise<Root> => {
  const { memo, visit } = instance;
  const [before, children] = [memo.children as Children, {} as Children];
  const counts = new Map<string, number>();
  const taken = new Set<string>();

  instance.nest = (name, options) => {
    const { key: given } = options;
    if (given === undefined) counts.set(name, (counts.get(name) ?? 0) + 1);
    const key = given === undefined ? `${name}#${counts.get(name)}` : `${name}:${given}`;
    const nested = async () => {
      if (taken.has(key)) throw new Mistake(`${memo.name} has two of ${name} with one key`);
      taken.add(key);
      // The page has this one already, and keeps it as it is.
      if (before[key]) {
        const [tag, id] = (children[key] = before[key]);
        return `<${tag} wire:id="${id}">${/^(input|img|hr|br)$/.test(tag) ? '' : `</${tag}>`}`;
      }
      // The stock client would not match a key here with the stub, which has none.
      const child = await renderNew(visit, name, { ...options, key: undefined }, [
        ...around,
        memo.name,
      ]);
      if (!child.isRedirect) children[key] = [child.tag, child.id];
      return child.markup;
    };
    return new Html([nested]);
  };

  const result = await template();
  instance.nest = undefined;
  if (!(result instanceof Html)) throw new Mistake(`${what} must return html\`…\` or raw(…)`);
  const isText = result.parts.every((part) => typeof part === 'string');
  const markup = isText ? result.parts.join('') : await joinNested(result, visit);
  memo.children = toMap(children);
  return rootOf(markup, what);
};

export const render = (instance: Instance, around: Lineage = []) => {
  const { definition, self, memo } = instance;
  return renderRoot(instance, `${memo.name}'s render`, () => definition.render.call(self), around);
};

/** The first markup of a component, or of its placeholder. */
export const renderNew = async (
  visit: Visit,
  name: string,
  options: RenderOptions,
  around: Lineage = [],
) => {
  if (around.length > MAX_DEPTH)
    throw new Mistake(`${name} is nested over ${MAX_DEPTH} levels deep`);
  if (around.includes(name)) visit.repeats++;
  const definition = await visit.catalog.get(name);
  const { lazy = definition.lazy, lazyIsolate = definition.lazyIsolate ?? true, key } = options;
  const params = (options.params ?? {}) as Data;
  const memo: Memo = { id: randomId().slice(0, 20), name, children: [], errors: [] };
  const instance = createInstance(visit, definition, memo, declaredData(definition));

  const finish = (root: Root, more?: Record<string, string | undefined>) => {
    const listeners = definition.listeners && Object.keys(definition.listeners);
    const effects = JSON.stringify({ listeners, ...instance.effects });
    const markup = root.with({
      'wire:id': memo.id,
      'wire:snapshot': snapshotOf(instance),
      'wire:effects': effects === '{}' ? '[]' : effects,
      'wire:key': key === undefined ? key : String(key),
      ...more,
    });
    return { id: memo.id, tag: root.tag, markup, isRedirect: false };
  };

  if (!lazy) {
    return live(instance, async () => {
      await mount(instance, params);
      const root = instance.effects.redirect ? undefined : await render(instance, around);
      return root && !instance.effects.redirect ? finish(root) : redirectOf(instance);
    });
  }
  Object.assign(memo, { lazyLoaded: false, lazyIsolated: lazyIsolate });
  const placeholder = () => definition.placeholder?.call(instance.self, params as never) ?? EMPTY;
  const root = await renderRoot(instance, `${name}'s placeholder`, placeholder, around);
  return finish(root, lazyAttributes(instance, lazy, params, root.tag));
};
