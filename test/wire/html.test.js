import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';
import { html, raw } from './client.js';

const NASTY = ['<', '>', '"', "'", '&amp;', ' ', '=', '-->', '</textarea>', ' onx=', '/', '`', 'é'];
const text = fc.array(fc.constantFrom(...NASTY, 'a'), { maxLength: 8 }).map((all) => all.join(''));

test('a value stays text wherever it lands', () => {
  fc.assert(
    fc.property(text, (value) => {
      const markup = html`<p a="${value}" b='${value}' c=${value} d=x${value} e>${value}<!-- ${value} --><textarea>${value}</textarea></p>`;
      const { childNodes, firstChild: p } = JSDOM.fragment(`${markup}`);
      expect([...p.attributes].map((each) => each.value)).toEqual([
        value,
        value,
        value,
        `x${value}`,
        '',
      ]);
      expect([childNodes.length, p.children.length, p.textContent]).toEqual([1, 1, value + value]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

const template = (strings, ...values) =>
  html(Object.assign([...strings], { raw: strings }), ...values);

// A `§` is a value. Each piece is whole, so any sequence of them is well-formed.
const ATTRIBUTES = [
  ' title="§"',
  " lang='a§§'",
  ' class=§',
  ' id=§§',
  ' dir = §b',
  ' hidden',
  ' href="§"',
  ' src=§§',
  ' action="§:§"',
  ' srcdoc="§"',
];
const CONTENTS = [
  '§',
  '<!--§-->',
  '<!-- §-§-> -->',
  '<textarea></§></textarea>',
  '<svg><title><a id=§></a></title></svg>',
  '<br>',
];
const elements = fc.array(
  fc
    .tuple(fc.constantFrom('a', 'form', 'p'), fc.subarray(ATTRIBUTES), fc.subarray(CONTENTS))
    .map(
      ([tag, attributes, contents]) =>
        `<${tag}${attributes.join('')}>${contents.join('')}</${tag}>`,
    ),
  { minLength: 1, maxLength: 2 },
);
const HOSTILE = [
  ...NASTY,
  '',
  '',
  '-',
  '!',
  ':',
  'java',
  'script',
  'javascript:f()',
  '\tJava\nScript:',
  'textarea',
  '<script>',
  'x onfocus=f()',
];
const hostile = fc.array(fc.constantFrom(...HOSTILE), { maxLength: 2 }).map((all) => all.join(''));

/** Builds a markup from templates that are nested at these places, wherever those fall. */
const nest = (markup, [cut, ...cuts], nextValue) => {
  if (cut === undefined) {
    const strings = markup.split('§');
    return template(strings, ...strings.slice(1).map(nextValue));
  }
  const at = 1 + (cut % markup.length || 0);
  return template(['', '', ''], nest(markup.slice(0, at), [], nextValue), [
    nest(markup.slice(at), cuts, nextValue),
  ]);
};

const shapeOf = (markup) =>
  [...JSDOM.fragment(`${markup}`).querySelectorAll('*')].map((element) => {
    const { localName, attributes } = element;
    const urls = ['href', 'src', 'action'].map(
      (name) => URL.parse(element.getAttribute(name) ?? '')?.protocol,
    );
    const inFrame = JSDOM.fragment(element.getAttribute('srcdoc') ?? '').childElementCount;
    return [
      localName,
      ...[...attributes].map(({ name }) => name),
      urls.includes('javascript:'),
      inFrame,
    ].join();
  });

test('however templates are nested, text changes no element or attribute', () => {
  let compared = 0;
  fc.assert(
    fc.property(
      elements,
      fc.array(fc.nat(), { maxLength: 4 }),
      fc.infiniteStream(hostile),
      (parts, cuts, values) => {
        let markup;
        try {
          markup = nest(parts.join(''), cuts, () => values.next().value);
        } catch (error) {
          return void expect(error.message).toMatch(/^Bide: /);
        }
        compared++;
        expect(shapeOf(markup), `${markup}`).toEqual(shapeOf(nest(parts.join(''), [], () => 'a')));
      },
    ),
    { seed: 1, numRuns: 600 },
  );
  expect(compared).toBeGreaterThan(200);
});

test.each([
  [() => html`<p ${'hidden'} ${false} data-${'id'}="1"></p>`, '<p hidden  data-id="1"></p>'],
  [() => html`<h${2}></h${2}><${'b'}></${'b'}>`, '<h2></h2><b></b>'],
  [
    () => html`<input wire:model.${'live'}="a" ${html`x-cloak`}>`,
    '<input wire:model.live="a" x-cloak>',
  ],
  [() => html`<input ${html`value=${'x y'}`}>`, '<input value=x&#32;y>'],
  [() => html`<p class=${''}${''} title="${'a'}"></p>`, '<p class="" title="a"></p>'],
  [
    () => html`<a href="/${'javascript:'}"></a><img src="${'data:image/png,'}">`,
    '<a href="/javascript:"></a><img src="data:image/png,">',
  ],
  [
    () => html`<iframe srcdoc="${html`<b>${'<'}</b>`}"></iframe>`,
    '<iframe srcdoc="&lt;b&gt;&amp;lt;&lt;/b&gt;"></iframe>',
  ],
  [() => html`<p>1 <${2}</p>`, '<p>1 <2</p>'],
  [
    () => html`<p ${'x-cloak'} title="a" ${'x-ignore'} ${'id'}="b">`,
    '<p x-cloak title="a" x-ignore id="b">',
  ],
  [
    () => html`<a href="${html`${'javascript:;'}`}" title="${'a'}">`,
    '<a href="javascript:;" title="a">',
  ],
])('%s is fine', (build, expected) => expect(`${build()}`).toBe(expected));

test.each(['wire:poll.2s', 'x-cloak', '@click.stop', 'x-transition.opacity', 'data-größe'])(
  'text may name %s, with no value',
  (name) => {
    expect(`${html`<p ${name}><br ${name}/><i ${name} ${name}>`}`).toBe(
      `<p ${name}><br ${name}/><i ${name} ${name}>`,
    );
  },
);

test.each(['javascript:void(0)', 'javascript: void(0);', 'JavaScript:void 0', 'javascript:;'])(
  'text may be the link to nowhere %s',
  (url) => {
    const links = JSDOM.fragment(`${html`<a href="${url}"></a><a href=${url}></a>`}`).children;
    expect([...links].map((link) => link.getAttribute('href'))).toEqual([url, url]);
  },
);

test.each([
  () => html`<p ${'onclick=x()'}></p>`,
  () => html`<p ${'OnClick'}="${'f()'}"></p>`,
  () => html`<p o${'n'}click="f()"></p>`,
  () => html`<p ${html`${'x-init'}`}="f()"></p>`,
  () => html`<p ${'wire:init'}="f"></p>`,
  () => html`<p ${'@click'} ${''}\n= "f()"></p>`,
  () => html`<p ${'x-cloak'} ${'onclick'}${html`="f()"`}></p>`,
  () => html`<p wire:poll ${'onclick'}="f()"></p>`,
  () => html`<p ${':[f()]'}></p>`,
  () => html`<a href="${'javascript:void(f())'}"></a>`,
  () => html`<a href="${'javascript:void(0)'}${',f()'}"></a>`,
  () => html`<a href="${'javascript:void(0)'};f()"></a>`,
  () => html`<a href=${'javascript:;'}f()></a>`,
  () => html`<a href="${'java'}script:f()"></a>`,
  () => html`<a href="${'javascript:f()'}`,
  () => html`<a href="${'vbscript:'}"></a>`,
  () => html`<${'script'}></script>`,
  () => html`<s${'cri'}${'pt'}></script>`,
  () => html`<script>${html`${'f()'}`}</script>`,
  () => html`${raw('<script>')}${'f()'}`,
  () => html`<a href="${' java'}${'script:f()'}"></a>`,
  () => html`<iframe src="${'data:text/html,'}"></iframe>`,
  () => html`<iframe srcdoc="<script>${'f()'}</script>"></iframe>`,
])('%s is refused', (build) => expect(build).toThrow(/^Bide: /));

test('markup, lists and empty values', () => {
  const items = ['<', 0].map((each) => html`<li>${each}</li>`);
  expect(`${html`<ul aria-busy="${false}">${items}${raw('<br>')}${null}${false}</ul>`}`).toBe(
    '<ul aria-busy="false"><li>&lt;</li><li>0</li><br></ul>',
  );
  expect(`${html`${{ parts: ['<b>'], toString: () => '<b>' }}`}`).toBe('&lt;b&gt;');
});

test('what cannot be made safe is refused', () => {
  expect(() => html`<script>let a = ${1}</script>`).toThrow('needs raw()');
  expect(() => html`<p>${Promise.resolve()}</p>`).toThrow('a promise');
  expect(() => html('<p></p>')).toThrow('is a tag');
  expect(`${html`<style>${raw('a>b{}')}</style>${'<'}`}`).toBe('<style>a>b{}</style>&lt;');
});
