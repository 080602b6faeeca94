// The six rules for what a visitor does before the start. Those tagged @feature need `replay`.
import { alpine, ALPINE, PLAIN } from '../support/markup.js';
import { expect, test as base } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';
const DATA = 'Alpine.$data($("#a"))';
const AROUND = '<p id="away">Away</p><input id="other"><iframe name="frame"></iframe>';
const PLUGINS = alpine('@alpinejs/focus') + alpine('@alpinejs/mask');

const test = base.extend({
  /** Opens a loading Alpine component, and gives the way to let its code through. */
  loading: ({ site, open, sees }, use) =>
    use(async (inner, members = '', { when = '', more, around = '', head = '', code } = {}) => {
      const release = site.hold('/widget.js');
      await open(ALPINE, ALPINE.lazy(when, { inner, more }) + AROUND + around, {
        head: PLUGINS + head,
        files: { '/widget.js': code ?? `export default () => ({ ${members} })`, '/sent': 'Sent' },
      });
      if (!when) await sees(STATE).toBe('loading');
      return async () => {
        release();
        await sees(STATE).toBe(code ? 'error' : 'ready');
      };
    }),
  type: ({ page }, use) =>
    use(async (selector, ...keys) => {
      await page.click(selector);
      for (const key of keys) await page.keyboard.press(key);
    }),
  /** Like `still`, once all that was held has had time to arrive. */
  ends: ({ page, sees, still }, use) =>
    use(async (expression, value) => {
      await page.evaluate('load($("#a")).catch(() => {}).then(() => {})');
      await sees(expression).toEqual(value);
      await page.evaluate('settle().then(settle)');
      await still(expression).toEqual(value);
    }),
});

const pointIn = (selector) =>
  `(({ x, y }) => [x + 5, y + 5])($('${selector}').getBoundingClientRect())`;

const tap = async (page, [x, y]) => {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true });
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
};

const logging = (...types) => types.map((type) => `@${type}="log.push($event.type)"`).join(' ');

test.describe('nothing is made up', () => {
  test('a value that a script sets causes no event, and reaches its model', async ({
    page,
    loading,
    ends,
  }) => {
    const events = `${logging('input', 'change', 'focus', 'blur')} onchange="log.push('page')"`;
    const start = await loading(
      `<select x-model="size" ${events}><option>s<option>m</select><input x-model="text" ${events}>`,
      `size: 's', text: ''`,
    );
    await page.evaluate(`$('select').value = 'm'; $('input').value = 'filled'`);
    await start();
    await ends(`[log, ${DATA}.size, ${DATA}.text]`, [[], 'm', 'filled']);
  });

  test('a list that a script sets does not send its form', async ({ site, loading, ends }) => {
    const start = await loading(
      `<form><select name="size" @change="$el.form.submit()"><option>s<option>m</select></form>
      <script>$('select').value = 'm'</script>`,
    );
    await start();
    await ends('$("select").value', 'm');
    expect(site.count('/')).toBe(1);
  });

  test("an event of the page's own class is told as it was sent @feature", async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(`<p id="x" onchange="log.push('page')" ${logging('change')}></p>`);
    await page.evaluate(`class Change extends Event { constructor() { super('change') } }
      $('#x').dispatchEvent(new Change())`);
    await start();
    await ends('log', ['page', 'change']);
  });
});

test.describe('the page is not held hostage', () => {
  const BUTTON = `<button onclick="log.push('page')" ${logging('click')}>Go</button>`;

  for (const [when, before, after] of [
    ['after 3 s', '', 'clock.skip(3000)'],
    ['while offline', 'void Object.defineProperty(navigator, "onLine", { value: false })', ''],
  ]) {
    for (const [tag, heard] of [
      ['', 'page'],
      [' and the component later @feature', 'page,click'],
    ]) {
      test(`${when}, the page hears a click${tag}`, async ({ page, loading, ends }) => {
        const start = await loading(BUTTON);
        await page.evaluate(before);
        await page.click('button');
        await page.evaluate(after);
        await expect.poll(() => page.evaluate('log'), { timeout: 1500 }).toEqual(['page']);
        await start();
        await ends(tag ? 'log.join()' : 'log.filter((each) => each === "page").join()', heard);
      });
    }
  }

  test('a capturing listener on the document hears a held click once', async ({
    page,
    loading,
    ends,
  }) => {
    const head = `<script>document.addEventListener('click', () => log.push('page'), true)</script>`;
    const start = await loading(BUTTON.replace(/onclick=".*?"/, ''), '', {
      head,
      when: 'interaction',
    });
    await page.click('button');
    await start();
    await ends('log', ['page', 'click']);
  });

  for (const [attributes, type, outcome] of [
    ['', 'text', 'sent'],
    [`onsubmit="log.push('page'); return false"`, 'text', 'page'],
    ['@submit.prevent="save()"', 'text', ''],
    ['', 'password', ''],
  ]) {
    test(`with broken code, <form ${attributes}> with ${type} ends as "${outcome}"`, async ({
      site,
      loading,
      type: enter,
      ends,
    }) => {
      const inner = `<form target="frame" ${attributes}><input id="q" name="q" type="${type}"></form>`;
      const fail = await loading(inner, '', { code: 'throw Error("broken")' });
      await enter('#q', 'a', 'Enter');
      await fail();
      await ends('log', outcome === 'page' ? ['page'] : []);
      await expect
        .poll(() => site.requests('/').some(({ url }) => url === '/?q=a'))
        .toBe(outcome === 'sent');
    });
  }

  test('with broken code, htmx sends its form', async ({ site, loading, type, ends }) => {
    const head = `<script src="/node_modules/htmx-2/dist/htmx.js"></script>`;
    const inner = '<form hx-post="/sent" hx-target="#away"><input id="q" name="q"></form>';
    const fail = await loading(inner, '', { head, code: 'throw Error("broken")' });
    await type('#q', 'a', 'Enter');
    await fail();
    await ends('$("#away").textContent', 'Sent');
    expect([site.count('/sent'), site.count('/')]).toEqual([1, 1]);
  });

  test('the page hears once the click that meets event(click)', async ({ page, loading, ends }) => {
    const start = await loading(BUTTON, '', { when: 'event(click)' });
    await page.click('button');
    await start();
    await ends('log.filter((each) => each === "page")', ['page']);
  });

  for (const value of ['true', 'false']) {
    test(`the author's aria-busy="${value}" stays`, async ({ loading, ends }) => {
      const start = await loading('', '', { more: `aria-busy="${value}"` });
      await start();
      await ends('$("#a").getAttribute("aria-busy")', value);
    });
  }

  test('what is teleported into a waiting element works', async ({ page, loading, sees, ends }) => {
    const around = `<div x-data="{ count: 0 }"><template x-teleport="#into"><button @click="count++" x-text="count"></button></template></div>`;
    const start = await loading('<p id="into"></p>', '', { around, when: 'event(go)' });
    await sees('$("#into").textContent').toBe('0');
    await page.click('button');
    await sees('$("#into").textContent').toBe('1');
    await page.evaluate('emit("go")');
    await start();
    await page.click('button');
    await ends('[$("#into").textContent, errors]', ['2', []]);
  });
});

test.describe('the last intent wins', () => {
  for (const [way, later] of Object.entries({
    'a link': '<a id="later" href="/slow">Later</a>',
    'a script': `<button id="later" onclick="location = '/slow'">Later</button>`,
  })) {
    test(`an older link does not overtake ${way} @chromium-only`, async ({
      page,
      site,
      open,
      sees,
    }) => {
      const [release, arrive] = [site.hold('/widget.js'), site.hold('/slow')];
      site.hold('/first');
      await open(
        ALPINE,
        ALPINE.lazy('', { inner: '<a id="first" href="/first">First</a>' }) + later,
        {
          head: `<script>addEventListener('bide:ready', () => settle().then(settle).then(() => fetch('/started')))</script>`,
          files: { '/first': 'First', '/slow': 'Slow', '/started': '' },
        },
      );
      await sees(STATE).toBe('loading');
      for (const point of [
        await page.evaluate(pointIn('#first')),
        await page.evaluate(pointIn('#later')),
      ])
        await page.mouse.click(...point);
      await expect.poll(() => site.count('/slow')).toBe(1);
      release();
      await expect.poll(() => site.count('/started')).toBe(1);
      arrive();
      await expect.poll(() => page.url()).toBe(`${site.origin}/slow`);
    });
  }

  test('of two held links, the later is followed @feature', async ({ page, site, open, sees }) => {
    const release = site.hold('/widget.js');
    const inner = '<a id="first" href="/first">First</a> <a id="later" href="/later">Later</a>';
    await open(ALPINE, ALPINE.lazy('', { inner }), {
      files: { '/first': 'First', '/later': 'Later' },
    });
    await sees(STATE).toBe('loading');
    for (const id of ['#first', '#later']) await page.click(id);
    release();
    await expect.poll(() => page.evaluate('location.pathname').catch(() => {})).toBe('/later');
  });

  const PANEL = `<button @click="isOpen = !isOpen; log.push('toggle')">Menu</button>
    <div id="panel" x-show="isOpen" @click.outside="isOpen = false" @keydown.escape.window="isOpen = false" style="display: none">Panel</div>`;

  for (const [way, leave] of Object.entries({
    'a click elsewhere': (page) => page.click('#away'),
    Escape: (page) => page.keyboard.press('Escape'),
  })) {
    test(`a panel ends shut after ${way}`, async ({ page, loading, ends }) => {
      const start = await loading(PANEL, 'isOpen: false');
      await page.click('button');
      await leave(page);
      await start();
      await ends(`[${DATA}.isOpen, $('#panel').style.display]`, [false, 'none']);
    });
  }

  for (const opener of ['click', 'focus']) {
    for (const [place, later] of [
      ['elsewhere', '#other'],
      ['beside it', '#beside'],
    ]) {
      test(`a picker that a field opens on ${opener} ends shut after a click in a field ${place} @feature`, async ({
        page,
        loading,
        ends,
      }) => {
        const start = await loading(
          `<input id="date" @${opener}="isOpen = true; log.push('open')" @click.stop><input id="beside">
          <div id="panel" x-show="isOpen" @click.outside="isOpen = false" style="display: none">Panel</div>`,
          'isOpen: false',
        );
        if (opener === 'focus') await page.evaluate('$("#date").focus()');
        else await page.click('#date');
        await page.click(later);
        await start();
        await ends(`[log, ${DATA}.isOpen]`, [['open'], false]);
      });
    }
  }

  test('a picker that the focus opens ends shut, if the visitor left while it only waited @feature', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      `<input id="date" @focus="isOpen = true">
      <div x-show="isOpen" @click.outside="isOpen = false" @click.window="log.push('click')" style="display: none">Panel</div>`,
      'isOpen: false',
      { when: 'event(go)' },
    );
    for (const selector of ['#date', '#away', '#other', '#away']) await page.click(selector);
    await page.evaluate('emit("go")');
    await start();
    await ends(`[log, ${DATA}.isOpen]`, [['click'], false]);
  });

  test('a model with .debounce has pasted text by the next click @feature @chromium-only', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      '<button @click="log.push(text)">Go</button><input id="t" x-model.debounce.60000ms="text">',
      'text: ""',
    );
    await page.click('button');
    await page.evaluate('$("#t").focus()');
    await page.keyboard.insertText('pasted');
    await page.click('button');
    await start();
    await ends('log', ['', 'pasted']);
  });

  for (const when of ['', 'interaction']) {
    for (const order of [
      ['widget', 'other'],
      ['other', 'widget'],
    ]) {
      test(`a panel ends shut after typing in another x-load="${when}", if ${order[0]} is first @feature`, async ({
        page,
        site,
        open,
        sees,
        type,
        ends,
      }) => {
        const releases = order.map((name) => site.hold(`/${name}.js`));
        const inner = `<input id="t"><script>$('#t').value = 'filled'</script>`;
        const code = 'export default () => ({ isOpen: false })';
        await open(
          ALPINE,
          ALPINE.lazy(when, { id: 'b', name: 'other', inner }) + ALPINE.lazy('', { inner: PANEL }),
          {
            head: '<script>clock.stop()</script>',
            files: { '/widget.js': code, '/other.js': code },
          },
        );
        await sees(STATE).toBe('loading');
        await page.click('button');
        await type('#t', 'Control+a', 'h', 'i');
        for (const [index, release] of releases.entries()) {
          release();
          await sees('states.filter((each) => /ready/.test(each))').toHaveLength(index + 1);
          await page.evaluate('settle()');
        }
        await ends(`[log, ${DATA}.isOpen, $('#t').value, document.activeElement.id]`, [
          ['toggle'],
          false,
          'hi',
          't',
        ]);
      });
    }
  }

  test('the focus moves as usual, while a link further in is still held @feature', async ({
    page,
    site,
    loading,
    type,
    ends,
  }) => {
    site.hold('/other.js');
    const inner = ALPINE.lazy('', { id: 'b', name: 'other', inner: '<a href="#went">Go</a>' });
    const start = await loading(`${inner}<input id="t">`, '', {
      head: '<script>clock.stop()</script>',
    });
    await page.click('a');
    await type('#t', 'a');
    await start();
    await page.evaluate('load($("#a")).then(() => {})');
    await type('#other', 'b');
    await page.evaluate('$("#away").onclick = () => $("#t").focus()');
    await type('#away', 'c');
    await ends('[$("#t").value, $("#other").value]', ['ac', 'b']);
  });

  test("a held form is not sent for a later one that is a script's @feature", async ({
    page,
    site,
    loading,
    ends,
  }) => {
    const around = `<form onsubmit="return false"><input name="q"><button id="later">Find</button></form>`;
    const inner = `<form action="/sent" target="frame" @submit.prevent="log.push('kept')"><button id="send">Send</button></form>`;
    const start = await loading(inner, '', { around, head: '<script>clock.stop()</script>' });
    for (const id of ['#send', '#later']) await page.click(id);
    await start();
    await ends('log', ['kept']);
    expect(site.count('/sent')).toBe(0);
  });

  test('a press on a list that the start hides opens nothing in its place', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      `<p ${logging('mousedown')}><select size="2" style="width: 80px" :hidden="true"></select></p>`,
    );
    await page.click('select');
    await start();
    await ends('log', []);
  });

  test('a popover or dialog that a handler opens ends shut too', async ({
    page,
    loading,
    ends,
  }) => {
    const start =
      await loading(`<button id="tip" @click="$refs.tip.showPopover()">Tip</button><p x-ref="tip" popover>Tip</p>
      <button id="ask" @click="$refs.ask.showModal()">Ask</button><dialog x-ref="ask">Ask</dialog>`);
    for (const id of ['#tip', '#away', '#ask']) await page.click(id);
    await page.keyboard.press('Escape');
    await start();
    await ends('$(":popover-open, :modal")', null);
  });

  for (const later of ['requestAnimationFrame(focus)', 'setTimeout(focus, 150)']) {
    test(`${later} does not take the focus from where the visitor types`, async ({
      page,
      loading,
      type,
      ends,
    }) => {
      const start = await loading(
        `<button @click="search()">Search</button><input id="search">`,
        `search() { const focus = () => { $('#search').focus(); window.hasFocused = true }; ${later} }`,
      );
      await page.click('button');
      await type('#other', 'a');
      await start();
      await expect.poll(() => page.evaluate('window.hasFocused || window.isCore')).toBe(true);
      await page.keyboard.press('b');
      await ends('[$("#other").value, $("#search").value]', ['ab', '']);
    });
  }

  for (const [tag, below, outcome] of [
    ['button', `<button id="below" onclick="log.push('below')">Below</button>`, ['below']],
    ['box', `<input id="below" type="checkbox" onchange="log.push(checked)">`, [true]],
  ]) {
    test(`a ${tag} keeps its click, though an older act moves the page under it`, async ({
      page,
      loading,
      ends,
    }) => {
      const inner = '<details><summary>More</summary><p style="height: 200px"></p></details>';
      const start = await loading(inner, '', { around: below });
      await page.click('summary');
      // `page.click` would try again if it missed.
      await page.mouse.click(...(await page.evaluate(pointIn('#below'))));
      await start();
      await ends('[log, $("details").open]', [outcome, true]);
    });
  }

  test('a tick keeps its click, though an older act closes the dialog above it', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      `<dialog open style="position: static; height: 200px"><form method="dialog"><button>Close</button></form></dialog>
      <input id="box" type="checkbox" x-model="isTicked" style="width: 30px; height: 30px"><p style="height: 300px"></p>`,
      'isTicked: false',
    );
    await page.click('button');
    await page.evaluate('settle()');
    await page.mouse.click(...(await page.evaluate(pointIn('#box'))));
    await start();
    await ends(`[$('dialog').open, $('#box').checked, ${DATA}.isTicked]`, [false, true, true]);
  });

  test('a tap goes to what was touched, and not to what has taken its place @chromium-only @own-window', async ({
    page,
    loading,
    ends,
  }) => {
    const inner = `<button onclick="$('#other-way').hidden = false">More</button>`;
    const around = ['other-way', 'below']
      .map((id) => `<p><input id="${id}" onclick="log.push(id)" style="height: 80px"></p>`)
      .join('')
      .replace('onclick', 'hidden onclick');
    const start = await loading(inner, '', { around, head: '<script>clock.stop()</script>' });
    await page.click('button');
    await tap(page, await page.evaluate(pointIn('#below')));
    await start();
    await ends('[log, $("#other-way").hidden, document.activeElement.id]', [
      ['below'],
      false,
      'below',
    ]);
  });

  // The browser gives such a press no click on its target, with any loader or none.
  for (const [what, handler, isAfterClick] of [
    ['covers', `$('#cover').hidden = false`, true],
    ['hides', 'hidden = true', false],
  ]) {
    test(`a press that ${what} its own target gets no click`, async ({ page, loading, ends }) => {
      const own = `<label id="own" onmousedown="${handler}" onclick="log.push('click')">Own</label>`;
      const cover = '<div id="cover" style="position: fixed; inset: 0" hidden></div>';
      const start = await loading(`<button>Go</button>${own}`, '', { around: cover });
      if (isAfterClick) await page.click('button');
      await page.mouse.click(...(await page.evaluate(pointIn('#own'))));
      await start();
      await ends('log', []);
    });
  }

  test('a press that has had no click does not take a later one @chromium-only', async ({
    page,
    loading,
    ends,
  }) => {
    const inner = `<button onclick="$('#first').hidden = true">Hide</button>`;
    const around = ['first', 'second']
      .map((id) => `<p id="${id}" onclick="log.push(id)" style="height: 80px">${id}</p>`)
      .join('');
    const start = await loading(inner, '', { around, head: '<script>clock.stop()</script>' });
    await page.click('button');
    const point = await page.evaluate(pointIn('#first'));
    await page.mouse.click(...point, { button: 'middle' });
    await page.evaluate('clock.skip(1000)');
    await page.mouse.click(...point);
    await start();
    await ends('log', ['second']);
  });

  test('a button that is still moving at the release gets one click @chromium-only', async ({
    page,
    loading,
    sees,
    ends,
  }) => {
    const inner = `<a href="#went">Go</a><button id="more" onclick="$('#gap').style.height = '400px'">More</button>
      <p id="gap" style="height: 0; transition: height 0.5s"></p>`;
    const around = `<button id="below" onclick="log.push('below')">Below</button>`;
    const start = await loading(inner, '', { around, head: '<script>clock.stop()</script>' });
    for (const selector of ['a', '#more']) await page.click(selector);
    await page.mouse.move(...(await page.evaluate(pointIn('#below'))));
    await page.mouse.down();
    await sees('$("#gap").offsetHeight').toBeGreaterThan(200);
    await page.mouse.up();
    await start();
    await ends('log', ['below']);
  });

  test('a press that is dragged away gives no click @chromium-only', async ({
    page,
    loading,
    ends,
  }) => {
    const around = `<button id="below" onclick="log.push('below')">Below</button>`;
    const inner = `<button id="go" onclick="style.height = '200px'">Go</button>`;
    const start = await loading(inner, '', { around });
    await page.click('#go');
    await page.mouse.move(...(await page.evaluate(pointIn('#below'))));
    await page.mouse.down();
    await page.mouse.move(600, 500);
    await page.mouse.up();
    await start();
    await ends('log', []);
  });
});

test.describe('time passes between two acts', () => {
  test('two clicks leave a trap shut, and the page free', async ({ page, loading, ends }) => {
    const start = await loading(
      `<button id="toggle" @click="isOpen = !isOpen; log.push(isOpen)">Open</button>
      <div x-show="isOpen" x-trap.inert="isOpen" style="display: none"><button>In</button></div>`,
      'isOpen: false',
    );
    await page.click('#toggle');
    await page.click('#toggle');
    await start();
    await ends('[log, $("[aria-hidden]")]', [[true, false], null]);
    await page.click('#other');
    await ends('document.activeElement.id', 'other');
  });

  test('there is a pause after a link that stays in the page', async ({ page, loading, ends }) => {
    const start = await loading(
      `<a href="#went">Go</a><button @click="log.push('click'); setTimeout(() => log.push('later'))">Go</button>`,
    );
    for (const selector of ['a', 'button', 'button']) await page.click(selector);
    await start();
    await ends('log', ['click', 'later', 'click', 'later']);
  });

  test('a listener that is added in $nextTick hears the click', async ({ page, loading, ends }) => {
    const listen = `this.$el.addEventListener('click', () => log.push('click'))`;
    const start = await loading(
      '<button>Go</button>',
      `init() { this.$nextTick(() => ${listen}) }`,
    );
    await page.click('button');
    await start();
    await ends('log', ['click']);
  });

  for (const name of ['widget', 'slower']) {
    test(`b, of the component ${name}, hears its click before a does`, async ({
      page,
      site,
      open,
      sees,
      ends,
    }) => {
      const [release, releaseSlower] = ['widget', 'slower'].map((each) => site.hold(`/${each}.js`));
      const more = '@click="log.push($el.id)"';
      const code = 'export default () => ({})';
      await open(ALPINE, ALPINE.lazy('', { more }) + ALPINE.lazy('', { id: 'b', name, more }), {
        head: '<script>clock.stop()</script>',
        files: { '/widget.js': code, '/slower.js': code },
      });
      await sees('states').toHaveLength(2);
      for (const id of ['#b', '#a']) await page.click(id);
      release();
      await sees(STATE).toBe('ready');
      await page.evaluate('settle()');
      releaseSlower();
      await ends('log', ['b', 'a']);
    });
  }
});

test.describe('a press is part of its click', () => {
  for (const [hazard, head, more] of [
    ['a start that moves it', '', `x-init="$el.style.marginTop = '200px'"`],
    ['a style for what is busy', '<style>[aria-busy=true] { pointer-events: none }</style>', ''],
  ]) {
    test(`a button keeps its click from ${hazard} @chromium-only`, async ({
      page,
      open,
      sees,
      still,
    }) => {
      const inner = `<button ${logging('click')} style="width: 200px; height: 100px">Go</button>`;
      await open(ALPINE, ALPINE.lazy('interaction', { inner, more }), {
        head: `${head}<script>clock.stop()</script>`,
      });
      await page.mouse.move(50, 50);
      await page.mouse.down();
      await still('log').toEqual([]);
      await page.mouse.up();
      await sees('log').toEqual(['start a', 'click']);
    });
  }

  test('the download does not wait for the release @feature @chromium-only', async ({
    page,
    site,
    open,
  }) => {
    const inner = '<button style="width: 200px; height: 100px">Go</button>';
    await open(ALPINE, ALPINE.lazy('interaction', { inner }), {
      head: '<script>clock.stop()</script>',
    });
    await page.mouse.move(50, 50);
    await page.mouse.down();
    await expect.poll(() => site.count('/widget.js')).toBe(1);
    await page.mouse.up();
  });

  test('handlers of the press hear it', async ({ page, loading, ends }) => {
    const start = await loading(
      `<button ${logging('pointerdown', 'mousedown', 'click')}>Go</button>`,
      '',
      { when: 'interaction' },
    );
    await page.click('button');
    await start();
    await ends('log', ['pointerdown', 'mousedown', 'click']);
  });

  for (const [target, tag] of [
    ['button', ''],
    ['input', ' @feature'],
  ]) {
    test(`a click on ${target} has its pointer${tag}`, async ({ page, loading, ends }) => {
      const note = `log.push([$event.pointerType, $event.button, $event.clientX > 0])`;
      const start = await loading(
        `<${target} id="x" @click="${note}" style="width: 80px; height: 30px"></${target}>`,
      );
      await page.evaluate(
        `addEventListener('click', (event) => (window.real ??= event.pointerType), true)`,
      );
      await page.click('#x');
      await start();
      await ends('log.map(([type, ...rest]) => [type === real, ...rest])', [[true, 0, true]]);
    });
  }

  test('a tap does not come back as a hover @chromium-only @own-window', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      `<button ${logging('mouseenter')} @click="log.push($event.pointerType)" style="width: 200px; height: 100px">Go</button>`,
    );
    await tap(page, [50, 50]);
    await start();
    await ends('log', ['touch']);
  });

  test('a key whose default is prevented causes no click @feature', async ({
    page,
    loading,
    ends,
  }) => {
    const start = await loading(
      `<button @keydown.space.prevent="log.push('key')" @keydown.enter.prevent="log.push('key')" ${logging('click')}>Go</button>`,
    );
    await page.evaluate('$("button").focus()');
    for (const key of ['Space', 'Enter']) await page.keyboard.press(key, { delay: 50 });
    await start();
    await ends('log', ['key', 'key']);
  });

  test('a custom element gets its click on the button that it renders @feature', async ({
    page,
    site,
    open,
    sees,
    ends,
  }) => {
    const release = site.hold('/button.js');
    const code = `export default class extends HTMLElement { connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button>';
      this.shadowRoot.firstChild.onclick = () => log.push('click');
    } }`;
    await open(
      PLAIN,
      '<a-button id="a" data-bide="interaction" data-bide-src="/button.js">Go</a-button>',
      { files: { '/button.js': code } },
    );
    await page.click('#a');
    release();
    await sees(STATE).toBe('ready');
    await ends('log', ['click']);
  });
});

test.describe('no text is lost or garbled', () => {
  test('a field that a handler clears starts afresh @feature', async ({ loading, type, ends }) => {
    const start = await loading(
      `<input id="t" x-model="text" @keydown.enter="log.push(text); text = ''">`,
      'text: ""',
    );
    await type('#t', 'a', 'Enter', 'b', 'x', 'ArrowLeft', 'c', 'Enter', 'd');
    await start();
    await ends(`[log, $('#t').value, ${DATA}.text]`, [['a', 'bcx'], 'd', 'd']);
  });

  for (const keys of [['x'], ['x', 'y'], ['x', 'Control+a', 'y']]) {
    const typed = keys.includes('Control+a') ? 'y' : keys.join('');
    test(`an empty textarea keeps its model's text beside ${keys}`, async ({
      loading,
      type,
      ends,
    }) => {
      const start = await loading('<textarea x-model="body"></textarea>', 'body: "Saved."');
      await type('textarea', ...keys);
      await start();
      await ends(`[$('textarea').value, ${DATA}.body]`, [`Saved.${typed}`, `Saved.${typed}`]);
    });
  }

  test('a model that x-bind brings keeps its text', async ({ loading, type, ends }) => {
    const start = await loading(
      '<input id="t" x-bind="field">',
      `text: '', field: { 'x-model': 'text' }`,
    );
    await type('#t', 'h', 'i');
    await start();
    await ends(`[$('#t').value, ${DATA}.text]`, ['hi', 'hi']);
  });

  test('a model with .fill has what was typed once @feature', async ({ loading, type, ends }) => {
    const start = await loading(
      '<textarea x-model.fill="body"></textarea>',
      `body: '', init() { this.$watch('body', (body) => log.push(body)) }`,
    );
    await type('textarea', 'a', 'b');
    await start();
    await ends(`[$('textarea').value, log.slice(-2)]`, ['ab', ['a', 'ab']]);
  });

  test('a mask formats what was typed', async ({ loading, type, ends }) => {
    const start = await loading('<input id="t" x-mask="99/99/9999">');
    await type('#t', ...'123456');
    await start();
    await ends('$("#t").value', '12/34/56');
  });

  test('a field with a form attribute keeps its text', async ({ loading, type, ends }) => {
    const start = await loading('<input id="t" form="far" x-model="text">', 'text: ""', {
      around: '<form id="far"></form>',
    });
    await type('#t', 'h', 'i');
    await start();
    await ends(`[$('#t').value, ${DATA}.text]`, ['hi', 'hi']);
  });

  test('a form waits for the custom field that is loading in it @feature', async ({
    page,
    site,
    open,
    sees,
  }) => {
    const release = site.hold('/field.js');
    const code = `export default class extends HTMLElement { static formAssociated = true;
      connectedCallback() { this.attachInternals().setFormValue('5') } }`;
    const field = '<a-rating id="a" name="stars" data-bide data-bide-src="/field.js"></a-rating>';
    await open(
      PLAIN,
      `<form action="/sent" target="frame">${field}<button>Send</button></form>${AROUND}`,
      {
        files: { '/field.js': code, '/sent': 'Sent' },
      },
    );
    await sees(STATE).toBe('loading');
    await page.click('button');
    release();
    await expect
      .poll(() => site.requests('/sent').map(({ url }) => url))
      .toEqual(['/sent?stars=5']);
  });
});

test('a picture that beat the code is told of @feature', async ({ loading, sees, ends }) => {
  const picture = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>`;
  const start = await loading(
    `<img src="${picture}" onload="log.push('page')" ${logging('load')}>`,
  );
  await sees('log').toEqual(['page']);
  await start();
  await ends('log', ['page', 'load']);
});
