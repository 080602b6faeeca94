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

test('a value in a tag cannot add an attribute with a value', () => {
  const p = JSDOM.fragment(`${html`<p ${'onclick=x()'} ${'hidden'} ${false}></p>`}`).firstChild;
  expect([p.hasAttribute('onclick'), p.hidden, p.attributes.length]).toEqual([false, true, 2]);
});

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
