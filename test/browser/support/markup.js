export const script = (src) => `<script defer src="${src}"></script>`;
export const alpine = (name = 'alpinejs') => script(`/node_modules/${name}/dist/cdn.js`);
export const PLUGIN = script('/dist/alpine.umd.js');
export const BIDE = script('/dist/bide.umd.js');
export const CORE_ALPINE = script('/dist/core/alpine.umd.js');
export const CORE_PLAIN = script('/dist/core/plain.umd.js');
export const MORPH = alpine('@alpinejs/morph');
export const SPACER = '<div style="height: 3000px"></div>';

export const documentOf = (head, body) =>
  `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,">
  <script src="/probe.js"></script>${head}</head><body style="margin: 0">${body}</body></html>`;

const element = (attributes, { id = 'a', more = '', inner = id }) =>
  `<div id="${id}" ${attributes} ${more}>${inner}</div>`;

/** The two kinds of lazy element. Each one's component logs `start <id>` and `stop <id>`. */
export const ALPINE = {
  name: 'Alpine',
  head: PLUGIN + MORPH + alpine(),
  attribute: 'x-load',
  api: 'window.load = (element) => Alpine.asyncLoad(element)',
  lazy: (when, { name = 'widget', ...rest } = {}) =>
    element(`x-data="${name}" x-load="${when}" x-load-src="/${name}.js"`, rest),
  module: (onStart = '') => `export default () => ({
    init() { const element = this.$el, trigger = this.$trigger; log.push('start ' + element.id); ${onStart} },
    destroy() { log.push('stop ' + this.$el.id) },
  })`,
};

export const PLAIN = {
  name: 'plain',
  head: BIDE,
  attribute: 'data-bide',
  api: 'window.load = (element) => Bide.load(element)',
  lazy: (when, { name = 'widget', ...rest } = {}) =>
    element(`data-bide="${when}" data-bide-src="/${name}.js"`, rest),
  module: (onStart = '') => `export default (element, props, { trigger, signal }) => {
    log.push('start ' + element.id); ${onStart};
    return () => log.push('stop ' + element.id);
  }`,
};

export const KINDS = [ALPINE, PLAIN];
