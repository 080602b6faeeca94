// Each case is rendered by Bide and by react-dom/server, and compared as a browser would parse it.
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import * as preact from 'preact';
import React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { beforeAll, expect, test, vi } from 'vitest';
import { renderPage } from '../../dist/static.js';
import { built } from './built.js';
import { source } from './site.js';

const { document } = new JSDOM().window;

// React exports none of its lists, so they are read from its text.
const REACT = readFileSync(
  'node_modules/react-dom/cjs/react-dom-server-legacy.node.development.js',
  'utf8',
);
const quotedIn = (pattern) => pattern.exec(REACT)[0].match(/(?<=")[\w:-]+(?=")/g);
const ATTRIBUTES = [
  ...new Set([
    ...quotedIn(/possibleStandardNames = \{[^}]*/),
    ...quotedIn(/aliases = new Map\([^)]*/).filter((name) => !name.includes('-')),
    ...REACT.match(/function pushAttribute\([^]*?\n {4}}/)[0].match(/(?<=case ")\w+(?=":)/g),
    ...['data-any', 'aria-hidden', 'unknown', 'x-show'],
  ]),
].filter((name) => !/^(children|dangerouslySetInnerHTML|style|key|ref)$/.test(name));
// React writes what no browser reads for these: `panose1` for `panose-1`, and an order in px.
const REACT_SLIPS = ['panose1', 'WebkitOrder'];
const UNITLESS = /unitlessNumbers = new Set\(\s*"([^"]*)/.exec(REACT)[1].split(' ');
const PROPERTIES = Object.getOwnPropertyNames(Object.getPrototypeOf(document.body.style)).filter(
  (name) => /^[a-z]+$/i.test(name) && !/^(constructor|webkit)/.test(name),
);

const shapeOf = (node) =>
  node.nodeType === node.TEXT_NODE
    ? node.data
    : {
        tag: node.localName,
        attributes: Object.fromEntries(
          [...node.attributes]
            .map(({ name, value }) => [name, name === 'style' ? value.replace(/;$/, '') : value])
            .sort(),
        ),
        children: [...node.childNodes].map(shapeOf),
      };

const parsed = (html) => {
  const template = document.createElement('template');
  template.innerHTML = html;
  return [...template.content.childNodes].map(shapeOf);
};

const byBide = async (make) => {
  const { h, Fragment } = preact;
  const layout = () => h('html', null, h('head'), h('body', null, make(h, Fragment)));
  return parsed(/<body>(.*)<\/body>/s.exec((await renderPage({ layout })).html)[1]);
};

/** Without the preloads that React adds of its own accord. */
const byReact = (make) =>
  parsed(renderToStaticMarkup(make(React.createElement, React.Fragment))).filter(
    ({ attributes }) => attributes?.rel !== 'preload',
  );

/** The cases that the two render differently, by their names. */
const differences = async (cases) => {
  const found = {};
  for (const [name, make] of cases.filter(([name]) => !REACT_SLIPS.includes(name))) {
    const both = [await byBide(make), byReact(make)].map((shape) => JSON.stringify(shape));
    if (both[0] !== both[1]) found[name] = `${both[0]} in Bide, ${both[1]} in React`;
  }
  return found;
};

beforeAll(() => {
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => {});
  return () => complaints.mockRestore();
});

test("React's lists were found", () => {
  expect(ATTRIBUTES).toEqual(expect.arrayContaining(['spellCheck', 'xlinkHref', 'strokeWidth']));
  expect(UNITLESS).toEqual(expect.arrayContaining(['aspectRatio', 'WebkitLineClamp']));
  expect([ATTRIBUTES.length > 400, PROPERTIES.length > 400]).toEqual([true, true]);
});

const ON = {
  html: (h, props) => h('div', props),
  svg: (h, props) => h('svg', null, h('g', props)),
};

test.each(
  Object.keys(ON).flatMap((kind) =>
    ['text', 'false', '"<&>', 0, 2, -1, NaN, false, null, undefined, () => {}].map((value) => [
      value,
      kind,
    ]),
  ),
)('each attribute takes %o as in React, in %s', async (value, kind) => {
  const cases = ATTRIBUTES.map((name) => [name, (h) => ON[kind](h, { [name]: value })]);
  expect(await differences(cases)).toEqual({});
});

test.each(Object.keys(ON))(
  'each attribute takes "" as in React, but one that is on or off is on, in %s',
  async (kind) => {
    const byReactWith = (props) => renderToStaticMarkup(ON[kind](React.createElement, props));
    const cases = ATTRIBUTES.map((name) => {
      const isFlag = byReactWith({ [name]: 'text' }).includes('=""');
      return [name, (h) => ON[kind](h, { [name]: h !== preact.h && isFlag ? true : '' })];
    });
    expect(await differences(cases)).toEqual({});
  },
);

test('each attribute takes true as in React, but has no value where React would drop it', async () => {
  const cases = ATTRIBUTES.map((name) => {
    const isDropped = renderToStaticMarkup(ON.html(React.createElement, { [name]: true }));
    const forReact = isDropped === '<div></div>' ? '' : true;
    return [name, (h) => ON.html(h, { [name]: h === preact.h ? true : forReact })];
  });
  expect(await differences(cases)).toEqual({});
});

test.each([2, 16 / 9, 0, -1, '2', ' auto ', '', null, false, true, '"<&>'])(
  'each style property takes %o as in React',
  async (value) => {
    const names = [...PROPERTIES, ...UNITLESS, '--myGap', 'msTransform', 'WebkitMaskSize'];
    const cases = names.map((name) => [name, (h) => h('p', { style: { [name]: value } })]);
    expect(await differences(cases)).toEqual({});
  },
);

test('each form control takes its value as in React', async () => {
  const options = (h) => {
    const Wrapped = () => h('option', null, 'wrapped');
    return [
      h('option', { key: 1 }, 'a'),
      h('option', { key: 2, value: 'b', selected: true }, 'text'),
      h('optgroup', { key: 3 }, h('option', null, 1, '0'), h('option', { value: 0 }, 'zero')),
      h('option', { key: 4, value: '' }, 'none'),
      h(Wrapped, { key: 5 }),
    ];
  };
  const values = ['a', 'b', 'text', 10, 0, '', 'wrapped', ['a', 0], '\nline', true, false, null];
  const cases = ['value', 'defaultValue', 'checked', 'defaultChecked'].flatMap((prop) =>
    values.flatMap((value) => {
      const props = { [prop]: value };
      const name = JSON.stringify(props);
      // As in HTML, an empty `checked` is on.
      const isOn = value === '' && /checked/i.test(prop);
      return [
        [`input ${name}`, (h) => h('input', isOn && h !== preact.h ? { [prop]: true } : props)],
        [`select ${name}`, (h) => h('select', { ...props, multiple: !!value?.map }, options(h))],
        [`textarea ${name}`, (h) => h('textarea', props)],
      ].slice(0, /checked/i.test(prop) ? 1 : 3);
    }),
  );
  expect(await differences(cases)).toEqual({});
});

test('content and special elements render as in React', async () => {
  const html = (__html) => ({ dangerouslySetInnerHTML: { __html } });
  const Numbers = () => new Set([1, 2]);
  const cases = {
    primitives: (h) => h('p', null, 0, '', null, true, false, undefined, NaN, 1n, '<&>'),
    set: (h) => h('p', null, new Set(['a', 'b']), new Map([[1, 'c']]).values()),
    'set in a fragment': (h, Fragment) => h(Fragment, null, new Set(['a', 'b'])),
    'set from a component': (h) => h('p', null, h(Numbers)),
    'set in the fragment of a component': (h, Fragment) => h(() => h(Fragment, null, Numbers())),
    'inner HTML': (h) => h('p', html('<b>a</b>')),
    'inner HTML of zero': (h) => h('p', html(0)),
    pre: (h) => h('pre', null, '\na'),
    'pre with HTML': (h) => h('pre', html('\na')),
    'textarea with children': (h) => h('textarea', null, '\n<a>'),
    style: (h) => h('style', null, 'a > b { content: "&" }'),
    'empty URLs': (h) => h('p', null, h('a', { href: '' }), h('object', { data: '' })),
    image: (h) => h('img', { src: '', alt: '', srcSet: 'a.png 2x', fetchPriority: 'low' }),
    'custom element': (h) =>
      h('my-box', {
        className: 'a',
        on: true,
        online: 'b',
        off: false,
        size: 0,
        style: { width: 1 },
      }),
    download: (h) => h('a', { download: true }),
    progress: (h) => h('progress', { value: 0, max: 1 }),
    video: (h) => h('video', { muted: true, autoPlay: true, controls: false }),
    datalist: (h) => h('datalist', null, h('option', { value: 'a' })),
  };
  expect(await differences(Object.entries(cases))).toEqual({});
});

test('an option is chosen from inside an async component, and JSX may be shared', async () => {
  const { body } = await built({
    widgets: {
      Box: source(
        '() => <>{["a", "b"].map((each) => <select defaultValue={each}>{shared}<Late /></select>)}</>',
        'const shared = <option>a</option>; const Late = async () => <option>b</option>;',
      ),
    },
  });
  expect(body).toBe(
    '<select><option selected>a</option><option>b</option></select>' +
      '<select><option>a</option><option selected>b</option></select>',
  );
});

test("React's hooks, wrappers and classes work", async () => {
  const { body } = await built({
    widgets: {
      Box: source(
        '() => <Theme value="dark"><Suspense><Kept word="a" /><Old /><Promised /></Suspense></Theme>',
        `import { Component, createContext, forwardRef, memo, Suspense, useContext, useState } from 'react';
        const Theme = createContext('light');
        const Kept = memo(forwardRef(({ word }) => <i>{useContext(Theme)} {useState(word)[0]}</i>));
        class Old extends Component { static contextType = Theme; render() { return <b>{this.context}</b> } }
        const Promised = () => Promise.resolve(<u />);`,
      ),
    },
  });
  expect(body).toBe('<i>dark a</i><b>dark</b><u></u>');
});

test("markup that React would alter for a live page's sake is kept", async () => {
  const { body } = await built({
    widgets: {
      Box: `() => <p x-cloak hidden="until-found" style="top: 0" {...{ '@click': 'a()' }}>
        <a href="javascript:void 0" /><meta name="a" /></p>`,
    },
  });
  expect(body).toBe(
    '<p x-cloak hidden="until-found" style="top: 0" @click="a()"><a href="javascript:void 0"></a><meta name="a"/></p>',
  );
});

const PARTS = `const parts = {
  settings: { a: 1 },
  Plain: () => ({ a: 1 }),
  Late: async () => <p hidden="" />,
}`;

test.each([
  ['<div hidden="" />', '<div hidden></div>', 'hidden="" is on'],
  ['<button disabled="" />', '<button disabled></button>', 'disabled="" is on'],
  ['<input checked="" />', '<input checked/>', 'checked="" is on'],
  ['<input defaultChecked="" />', '<input checked/>', 'checked="" is on'],
  ['<option selected="" />', '<option selected></option>', 'selected="" is on'],
  ['<parts.Late />', '<p hidden></p>', 'hidden="" is on'],
  ['<input>Label</input>', '<input>Label</input>', '<input> can have no content'],
  ['<hr><b /></hr>', '<hr><b></b></hr>', '<hr> can have no content'],
  ['<p>{parts.settings}</p>', '<p></p>', 'expected text or JSX as a child, not { a: 1 }'],
  ['<p>{new Date(0)}</p>', '<p></p>', 'expected text or JSX as a child, not 1970-01-01'],
  ['<p>{Promise.resolve({})}</p>', '<p></p>', 'expected text or JSX as a child, not {}'],
  ['<parts.Plain />', '', 'expected text or JSX as a child, not { a: 1 }'],
])('%s builds as %j, with a warning', async (jsx, html, warning) => {
  const { body, warnings } = await built({
    widgets: { Box: source(`() => ${jsx}`, PARTS), Other: 'async () => null' },
  });
  expect([body, warnings]).toEqual([
    html,
    [expect.stringContaining(`page /: widget "Box" (src/widgets/Box.tsx): ${warning}`)],
  ]);
});

test.each([
  ['<parts.Gone />', 'expected a component or a tag, not undefined. Check how it is exported'],
  ['<parts.settings />', 'expected a component or a tag, not { a: 1 }'],
])('%s is an error, as in React', async (jsx, message) => {
  await expect(built({ widgets: { Box: source(`() => ${jsx}`, PARTS) } })).rejects.toThrow(
    `page /: widget "Box" (src/widgets/Box.tsx): ${message}`,
  );
});
