// What a component is told at its start, and what the browser does if that takes too long.
import { ALPINE } from '../support/markup.js';
import { expect, test } from '../support/test.js';

const STATE = '$("#a").dataset.bideState';

const it = test.extend({
  /** Lets the visitor act in a loading Alpine component, and then starts it. */
  early: ({ page, site, open, sees }, use) =>
    use(async (inner, members, act) => {
      const release = site.hold('/widget.js');
      await open(ALPINE, `${ALPINE.lazy('', { inner })}<iframe name="frame"></iframe>`, {
        head: '<script>clock.stop()</script>',
        files: { '/widget.js': `export default () => ({ ${members} })`, '/sent': 'Sent' },
      });
      await sees(STATE).toBe('loading');
      await act();
      release();
      // It resolves once the component has been told all.
      await page.evaluate('load($("#a")).then(() => {})');
    }),
});

it('a held click sees nothing that was entered after it', async ({ page, early, still }) => {
  const seen = `[text, $refs.text.value, $refs.box.checked]`;
  const inner = `<button @click="log.push(${seen})">Read</button>
    <input id="t" x-ref="text" x-model="text"><input id="b" x-ref="box" type="checkbox">`;
  await early(inner, 'text: ""', async () => {
    await page.click('button');
    await page.click('#t');
    await page.keyboard.type('late');
    await page.click('#b');
    await page.click('button');
  });
  await still('log').toEqual([
    ['', '', false],
    ['late', 'late', true],
  ]);
});

it('a tick that a handler prevents is taken back', async ({ page, early, still }) => {
  const inner = `<input id="b" type="checkbox" x-model="isOn" @click.prevent @change="log.push('change')">
    <input id="one" type="radio" name="r" checked><input id="two" type="radio" name="r" @click.prevent>`;
  await early(inner, 'isOn: false', async () => {
    await page.click('#b');
    await page.click('#two');
  });
  const ticks = `['#b', '#one', '#two'].map((id) => $(id).checked)`;
  await still(`[${ticks}, Alpine.$data($('#a')).isOn, log]`).toEqual([
    [false, true, false],
    false,
    [],
  ]);
});

it('what the start disables gets no click', async ({ page, early, still }) => {
  const inner = `<p @click="log.push($event.target.id)"><button :disabled="true"><b id="pay">Pay</b></button>
    <input id="box" type="checkbox" :disabled="true"><button id="help">Help</button></p>`;
  await early(inner, '', async () => {
    for (const id of ['#pay', '#box', '#help']) await page.click(id);
  });
  await still('log').toEqual(['help']);
});

it("the page's own oninput hears an edit once, though the model is delayed", async ({
  page,
  early,
  still,
}) => {
  const inner = `<input x-model.debounce.5000ms="text" oninput="log.push('input')"><button @click="log.push(text)">Read</button>`;
  await early(inner, 'text: ""', async () => {
    await page.click('input');
    await page.keyboard.type('a');
    await page.click('button');
  });
  await still('log').toEqual(['input', 'a']);
});

for (const [modifier, typed, value] of [
  ['number', '12', 12],
  ['trim', ' a ', 'a'],
  ['boolean', 'true', true],
]) {
  it(`a held submit sees a delayed model with its .${modifier}`, async ({ page, early, still }) => {
    const inner = `<form @submit.prevent="log.push(text)"><input x-model.${modifier}.debounce.5000ms="text"></form>`;
    await early(inner, 'text: ""', async () => {
      await page.click('input');
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
    });
    await still('log').toEqual([value]);
  });
}

it('a listener that is for once hears one event', async ({ page, early, still }) => {
  const init = `this.$el.addEventListener('input', () => log.push('input'), { once: true })`;
  await early('<input>', `init() { ${init} }`, async () => {
    await page.click('input');
    await page.keyboard.type('ab');
  });
  await page.keyboard.type('c');
  await still('log').toEqual(['input']);
});

it('the caret stays, though a held click had the text wound back', async ({
  page,
  early,
  still,
}) => {
  await early('<button>Go</button><input x-model="text">', 'text: ""', async () => {
    await page.click('button');
    await page.click('input');
    await page.keyboard.type('helo');
    await page.keyboard.press('ArrowLeft');
  });
  await page.keyboard.type('l');
  await still('$("input").value').toBe('hello');
});

it('a held submit keeps its button', async ({ page, early, still }) => {
  const inner = `<form @submit.prevent="log.push($event.submitter?.id)"><button id="keep">Keep</button></form>`;
  await early(inner, '', () => page.evaluate('$("form").requestSubmit($("#keep"))'));
  await still('log').toEqual(['keep']);
});

it('a link is held until 3 s are up', async ({ page, early, still }) => {
  await early('<a href="#went">Go</a>', '', async () => {
    await page.click('a');
    await page.evaluate('clock.skip(1900)');
    await still('location.hash').toBe('');
    await page.evaluate('clock.skip(1100)');
    await still('location.hash').toBe('#went');
  });
});

for (const [form, button] of [
  ['action="/sent" target="frame"', ''],
  ['', 'formaction="/sent" formtarget="frame"'],
]) {
  it(`after 3 s, a form with ${form || button} is sent as it was at the click`, async ({
    page,
    site,
    early,
    still,
  }) => {
    const inner = `<form ${form}><input name="text"><button ${button}>Send</button></form>`;
    await early(inner, '', async () => {
      for (const selector of ['input', 'button', 'input']) {
        await page.click(selector);
        if (selector === 'input') await page.keyboard.type('a');
      }
      await page.evaluate('clock.skip(3000)');
      await expect
        .poll(() => site.requests('/sent').map(({ url }) => url))
        .toEqual(['/sent?text=a']);
    });
    await still('$("input").value').toBe('aa');
  });
}

it('a component still hears of a dialog that was closed without it', async ({
  page,
  early,
  still,
}) => {
  const inner = `<dialog open><form method="dialog" @submit="log.push('submit')"><button>Close</button></form></dialog>`;
  await early(inner, '', async () => {
    await page.click('button');
    await page.evaluate('clock.skip(3000)');
    await still('$("dialog").open').toBe(false);
  });
  await still('log').toEqual(['submit']);
});
