export const script = (src, type = 'defer') => `<script ${type} src="${src}"></script>`;
const ALPINE = script('/node_modules/alpinejs/dist/cdn.min.js');

const ALPINE_CARD = `<h2 x-text="title">Card</h2><p x-show="count" :title="count">Liked</p>
  <button @click="like">Like</button>`;
const PLAIN_CARD = '<h2>Card</h2><p>Liked</p><button>Like</button>';

// Both components do the same, and tell the page when they run and when they answer a click.
export const MODULES = {
  alpine: `export default () => ({
    title: 'Running', count: 0,
    init() { ran(this.$el) },
    like() { this.count++; answered() },
  })`,
  plain: `export default (card) => {
    const [title, liked, button] = card.children;
    title.textContent = 'Running';
    liked.hidden = true;
    button.addEventListener('click', () => { liked.hidden = false; answered() });
    ran(card);
  }`,
};

const alpineCard = ({ when, name = 'card', prefetch, inner = ALPINE_CARD }) =>
  `<div class="card" x-data="${name}" x-load="${when}" x-load-src="/alpine/${name}.js"
    ${prefetch ? 'x-load-prefetch="eager"' : ''}>${inner}</div>`;

/** Who is measured. */
export const CONTESTANTS = {
  'Bide plugin': { kind: 'alpine', loader: script('/dist/alpine.umd.js'), card: alpineCard },
  'async-alpine': {
    kind: 'alpine',
    loader: script('/node_modules/async-alpine/dist/async-alpine.script.js'),
    card: alpineCard,
  },
  'Bide plain': {
    kind: 'plain',
    loader: script('/dist/bide.umd.js'),
    card: ({ when, name = 'card', prefetch, inner = PLAIN_CARD }) =>
      `<div class="card" data-bide="${when}" data-bide-src="/plain/${name}.js"
        ${prefetch ? 'data-bide-prefetch="eager"' : ''}>${inner}</div>`,
  },
  'is-land': {
    kind: 'plain',
    loader: script('/node_modules/@11ty/is-land/is-land.js', 'type="module"'),
    card: ({ when, name = 'card', inner = PLAIN_CARD }) =>
      `<is-land class="card" ${when === 'visible' ? 'on:visible' : ''}
        import="/plain/${name}.js" import-mount>${inner}</is-land>`,
    // It has no trigger for an event on the window, so the cards wait in one island that hears it.
    onEvent: (cards) => `<is-land id="wake" on:interaction="wake">${cards}</is-land>`,
  },
};

export const headOf = ({ kind, loader }) =>
  script('/stopwatch.js', '') + loader + (kind === 'alpine' ? ALPINE : '');

export const pageOf = (head, body) => `<!doctype html><meta charset="utf-8">
  <link rel="icon" href="data:,">
  <style>
    body { margin: 0 }
    main, #wake { display: grid; grid-template-columns: repeat(var(--columns, 4), 1fr) }
    #wake { grid-column: 1 / -1 }
    .card { display: block; position: relative; height: 140px }
    .card button { position: absolute; bottom: 8px }
  </style>
  ${head}${body}`;
