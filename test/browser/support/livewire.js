// An imitation of Livewire's server, for the effects that Bide's host does not send.
import { readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { alpine, documentOf } from './markup.js';
import { STOCK_PATH } from './server.js';
import { STOCK, test as base, UPDATE } from './wire.js';

export { expect } from './test.js';

export const LIVEWIRE = `<script src="/dist/livewire.umd.js" data-csrf="x" data-update-uri="${UPDATE}"></script>`;
export const DATA = 'JSON.parse($("output").textContent)';

const escape = (text) => text.replace(/[&"<']/g, (each) => `&#${each.charCodeAt(0)};`);
const mapValues = (object, change) =>
  Array.isArray(object)
    ? object.map(change)
    : Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const isObject = (value) => typeof value === 'object' && value !== null;
const wrap = (value) => (isObject(value) ? [mapValues(value, wrap), { s: 'arr' }] : value);
const unwrap = (value) => (isObject(value) ? mapValues(value[0], unwrap) : value);

const setPath = (data, path, value) => {
  const keys = path.split('.');
  const last = keys.pop();
  keys.reduce((parent, key) => parent[key], data)[last] = value;
};

/**
 * A component has `data`, `memo`, the `effects` of its first render, and `render(data, child)`.
 * An action gets the data and its params, and may return effects. `lazy` is its placeholder's markup.
 */
const serverFor = (components) => {
  const render = (name, data, earlier, passed, view = components[name].render) => {
    const children = {};
    const child = (childName, props) => {
      children[childName] = ['div', childName];
      if (!earlier[childName]) return mount(childName, props);
      passed[childName] = props;
      return `<div wire:id="${childName}"></div>`;
    };
    const html = view(data, child).replace('<div', `<div wire:id="${name}"`);
    const memo = { id: name, name, path: '/', children, errors: [], ...components[name].memo };
    return { html, snapshot: JSON.stringify({ data: mapValues(data, wrap), memo }) };
  };

  const mount = (name, props) => {
    const { data, effects = [], lazy } = components[name];
    const { html, snapshot } = render(name, { ...data, ...props }, {}, {}, lazy && (() => lazy));
    const first = escape(JSON.stringify(lazy ? [] : effects));
    return html.replace(
      '<div',
      () => `<div wire:snapshot="${escape(snapshot)}" wire:effects="${first}"`,
    );
  };

  const answer = async ({ snapshot, updates, calls }, passed, response) => {
    const { data: stored, memo } = JSON.parse(snapshot);
    const { actions = {}, effects: first } = components[memo.name];
    const data = mapValues(stored, unwrap);
    for (const [path, value] of Object.entries(updates)) setPath(data, path, value);
    Object.assign(data, passed[memo.name]);
    const effects = { returns: calls.map(() => null) };
    for (const { method, params } of calls) {
      const action = method === '__lazyLoad' ? () => first : actions[method];
      Object.assign(effects, await action?.call({ response }, data, ...params));
    }
    const { html, ...rest } = render(memo.name, data, memo.children, passed);
    return { ...rest, effects: { html, ...effects } };
  };

  return { mount, answer };
};

const withClient = (scripts) =>
  base.extend({
    /** Opens a page of the first component. `posts` has each request's entries. */
    livewire: ({ page, site }, use) =>
      use(async (components, { head = '', tail = scripts, search = '', assets = [] } = {}) => {
        const { mount, answer } = serverFor(components);
        const [posts, headers] = [[], []];
        site.serve({
          '/': documentOf(head, mount(Object.keys(components)[0]) + tail),
          async [UPDATE](response, request) {
            const { components: entries } = await json(request);
            posts.push(entries);
            headers.push(request.headers);
            const [passed, replies] = [{}, []];
            for (const entry of entries) replies.push(await answer(entry, passed, response));
            if (!response.writableEnded)
              response.end(JSON.stringify({ components: replies, assets }));
          },
        });
        await page.goto(site.origin + search);
        const calls = () =>
          posts
            .flat()
            .flatMap((entry) => entry.calls.map(({ method, params }) => [method, ...params]));
        return { posts, headers, calls };
      }),
  });

export const BIDE_WITH_ALPINE = LIVEWIRE + alpine();
export const bideTest = withClient(BIDE_WITH_ALPINE);
export const stockTest = withClient(STOCK);

/** `wire:show` came with Livewire 3.6, after most of what the installed client lacks. */
export const isStockRecent = readFileSync(STOCK_PATH, 'utf8').includes('wire:show');

/**
 * Defines the same tests for `livewire.umd.js` and for Livewire's own client, which is the reference.
 * `recent` is for what that client has only in later versions. With an earlier one, those are skipped.
 */
export const forBothClients = (define) => {
  bideTest.describe('Bide', () => define(bideTest, { recent: bideTest, head: BIDE_WITH_ALPINE }));
  stockTest.describe('stock @chromium-only', () =>
    define(stockTest, { recent: isStockRecent ? stockTest : stockTest.skip, head: STOCK }),
  );
};

/** A component that shows its data in an `output`. */
export const showing = (data, markup, more) => ({
  data,
  render: (now, child) =>
    `<div><output>${escape(JSON.stringify(now))}</output>${markup.call?.(null, now, child) ?? markup}</div>`,
  ...more,
});

export const button = (action, id = action) =>
  `<button type="button" id="${id}" wire:click="${action}">${id}</button>`;
