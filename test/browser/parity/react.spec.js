// React ignores an event unless the value has changed behind its own accessor.
import { buildSync } from 'esbuild';
import { PLAIN } from '../support/markup.js';
import { test } from '../support/test.js';

const FORM =
  '<form><input id="t" value=""><input id="b" type="checkbox"><button>Send</button></form>';

const moduleFor = (render) =>
  buildSync({
    stdin: {
      contents: `import { createElement as h, useState } from 'react';
        import { createRoot, hydrateRoot } from 'react-dom/client';
        const Form = () => {
          const [text, setText] = useState(''), [isOn, setIsOn] = useState(false);
          const onSubmit = (event) => { event.preventDefault(); log.push([text, isOn]) };
          window.state = [text, isOn];
          return h('form', { onSubmit },
            h('input', { id: 't', value: text, onChange: (event) => setText(event.target.value) }),
            h('input', { id: 'b', type: 'checkbox', checked: isOn, onChange: (event) => setIsOn(event.target.checked) }),
            h('button', null, 'Send'));
        };
        export default (element) => { ${render} }`,
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].text;

// The second replaces the button, and a click on that goes only to what was around it.
for (const [render, submits] of [
  ['hydrateRoot(element, h(Form))', [['h', true]]],
  ['createRoot(element).render(h(Form))', []],
]) {
  test(`${render} sees early edits`, async ({ page, site, open, sees }) => {
    const release = site.hold('/widget.js');
    await open(PLAIN, PLAIN.lazy('', { inner: FORM }), {
      head: '<script>clock.stop()</script>',
      files: { '/widget.js': moduleFor(render) },
    });
    await sees('states').toEqual(['a loading']);
    await page.click('#t');
    await page.keyboard.type('h');
    for (const selector of ['#b', 'button']) await page.click(selector);
    release();
    await sees('[log, window.state, $("#t").value, $("#b").checked, errors]').toEqual([
      submits,
      ['h', true],
      'h',
      true,
      [],
    ]);
  });
}
