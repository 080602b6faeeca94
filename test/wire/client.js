import { createHost } from '../../dist/wire-host.js';

export { html, raw } from '../../dist/wire-host.js';

export const ORIGIN = 'http://localhost';

const unescape = (text) =>
  text.replace(
    /&(quot|#39|lt|gt|amp);/g,
    (_, name) => ({ quot: '"', '#39': "'", lt: '<', gt: '>', amp: '&' })[name],
  );

export const attributeOf = (markup, name) =>
  unescape(RegExp(` ${name}="([^"]*)"`).exec(markup)?.[1] ?? '');

export const hostOf = (components, options) => {
  const faults = [];
  const onError = (error) => faults.push(error.message);
  return { ...createHost({ components, secret: 'only for tests', onError, ...options }), faults };
};

export const postTo = (host, body, headers) =>
  host.fetch(
    new Request(`${ORIGIN}/wire/update`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body:
        typeof body === 'string' || body instanceof ReadableStream ? body : JSON.stringify(body),
      duplex: 'half',
    }),
  );

/** Renders a component, and speaks the protocol for it as a page would. */
export const visit = async (host, name, options) => {
  const markup = await host.wire(name, options);
  const page = {
    markup,
    snapshot: attributeOf(markup, 'wire:snapshot'),
    lazyArgument: /'(.*)'/.exec(attributeOf(markup, 'x-intersect'))?.[1],
    /** Each call is a method followed by its params. */
    entry: (calls = [], updates = {}) => ({
      snapshot: page.snapshot,
      updates,
      calls: calls.map(([method, ...params]) => ({ path: '', method, params })),
    }),
    async send(calls, updates, { to = host, headers } = {}) {
      const response = await postTo(to, { components: [page.entry(calls, updates)] }, headers);
      if (!response.ok) return { status: response.status, text: await response.text() };
      const [{ snapshot, effects }] = (await response.json()).components;
      page.snapshot = snapshot;
      return { status: response.status, ...effects };
    },
  };
  return page;
};
