// Times the host with a long text in each place that one can reach. Ten times the text should take about ten times as long.
import { createHost, html, raw } from '../dist/wire-host.js';

const [SHORT, LONG] = [20_000, 200_000];
const ROUNDS = 5;
const FILLERS = [
  'plain words ',
  ' ',
  'a',
  '<',
  '&',
  '=',
  '-',
  ';',
  '%',
  '.',
  '\u0301\u0316',
  '<a ',
  '<!--',
  '<a b="',
];

// prettier-ignore
const PLACES = {
  'between tags': (text) => html`<div>${text}</div>`,
  'a quoted value': (text) => html`<div><input value="${text}"></div>`,
  'a bare value': (text) => html`<div title=${text}></div>`,
  'a URL': (text) => html`<a href="${text}"></a>`,
  'a script URL': (text) => html`<a href="javascript:f(${JSON.stringify(text)})"></a>`,
  'an animation': (text) => html`<svg><animate values="${text}" /></svg>`,
  'srcdoc': (text) => html`<iframe srcdoc="${html`<p title="${text}"></p>`}"></iframe>`,
  'a textarea': (text) => html`<div><textarea>${text}</textarea></div>`,
  'a comment': (text) => html`<!-- ${text} --><div></div>`,
  'a name': (text) => html`<div data-${text}></div>`,
  'a list of words': (text) => html`<div class="${text.match(/.{1,8}/gs)}"></div>`,
  'raw markup': (text) => html`<div>${raw(text)}</div>`,
};

const Page = {
  data: () => ({ place: '', text: '', map: {} }),
  actions: {
    go(url) {
      this.redirect(`http://${url}`);
    },
  },
  render() {
    return PLACES[this.data.place]?.(this.data.text) ?? html`<div></div>`;
  },
};
const host = createHost({ components: { Page }, secret: crypto.randomUUID(), onError() {} });
const snapshot = /wire:snapshot="(.*?)"/.exec(await host.wire('Page'))[1].replaceAll('&quot;', '"');

const post = (entry, path = '/wire/update') =>
  host.fetch(
    new Request(`http://localhost${path}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ components: [{ snapshot, updates: {}, calls: [], ...entry }] }),
    }),
  );
const call = (method, ...params) => post({ calls: [{ path: '', method, params }] });

const REQUESTS = {
  ...Object.fromEntries(
    Object.keys(PLACES).map((place) => [place, (text) => post({ updates: { place, text } })]),
  ),
  'a path': (text) => post({ updates: { [`map.${text}`]: 1 } }),
  'a snapshot': (text) => post({ snapshot: text }),
  'a method': (text) => call(text),
  'a redirect': (text) => call('go', text),
  'lazy params': (text) => call('__lazyLoad', text),
  "a file's name": (text) => call('_startUpload', 'text', [{ name: text, type: text }]),
  'a claim': (text) => call('_finishUpload', 'text', [text]),
  "an upload's errors": (text) => call('_uploadErrored', 'text', text),
  'a route': (text) => post({}, `/${encodeURIComponent(text)}/update`),
};

/** The quickest of a few, in ms. A refusal counts like any answer. */
const timeOf = async (send, filler, length) => {
  const text = filler.repeat(length / filler.length);
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    await (await send(text)).text();
    best = Math.min(best, performance.now() - start);
  }
  return best;
};

for (const [place, send] of Object.entries(REQUESTS)) {
  let worst = { long: 0 };
  for (const filler of FILLERS) {
    const [short, long] = [await timeOf(send, filler, SHORT), await timeOf(send, filler, LONG)];
    if (long > worst.long) worst = { filler, short, long };
  }
  const { filler, short, long } = worst;
  console.log(
    `${place}: ${long.toFixed(0)} ms for 200 kB of ${JSON.stringify(filler)}, ${(long / short).toFixed(1)} times that for 20 kB`,
  );
}
