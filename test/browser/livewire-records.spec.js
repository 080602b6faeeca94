// What is saved, and what is shown, beside Livewire's own client.
import { alpine } from './support/markup.js';
import {
  BIDE_WITH_ALPINE,
  bideTest,
  button,
  DATA,
  expect,
  forBothClients,
  LIVEWIRE,
  showing,
} from './support/livewire.js';
import { UPDATE } from './support/wire.js';

const WITH_MASK = LIVEWIRE + alpine('@alpinejs/mask') + alpine();
const SAVE = { actions: { save() {} } };

forBothClients((test, { head, recent }) => {
  const tail = head === BIDE_WITH_ALPINE ? WITH_MASK : head;

  test("the next record does not get the last one's text", async ({ page, livewire, sees }) => {
    const record = (title) => ({
      data: { title },
      render: () =>
        `<div><input wire:model="title" wire:keydown.enter="$parent.next">${button('save')}</div>`,
      ...SAVE,
    });
    const { posts } = await livewire({
      Page: showing({ at: 'First' }, (data, child) => child(data.at), {
        actions: { next: (data) => void (data.at = 'Second') },
      }),
      First: record(''),
      Second: record('Own'),
    });
    await page.locator('input').pressSequentially('Typed');
    await page.keyboard.press('Enter');
    await sees(`${DATA}.at`).toBe('Second');
    await page.click('#save');
    await expect.poll(() => posts.length).toBe(2);
    expect([posts[1][0].updates, await page.inputValue('input')]).toEqual([{}, 'Own']);
  });

  for (const [filter, keys, value] of [
    ['x-mask="99/99"', '1x23', '12/3'],
    [`oninput="this.value = this.value.replace(/\\D/g, '')"`, '1a2b', '12'],
  ]) {
    test(`the server gets what ${filter.split('=')[0]} leaves`, async ({
      page,
      livewire,
      sees,
    }) => {
      const field = `<input wire:model="text" ${filter}>${button('save')}`;
      await livewire({ Page: showing({ text: '' }, field, SAVE) }, { tail });
      await page.locator('input').pressSequentially(keys);
      await page.click('#save');
      await sees(`[${DATA}.text, $('input').value]`).toEqual([value, value]);
    });
  }

  recent("a mask formats the server's values", async ({ page, livewire, sees }) => {
    const field = `<input wire:model="text" x-mask="99/99">${button('fill')}`;
    const actions = { fill: (data) => void (data.text = '5678') };
    await livewire({ Page: showing({ text: '1234' }, field, { actions }) }, { tail });
    await sees(`$('input').value`).toBe('12/34');
    await page.click('#fill');
    await sees(`$('input').value`).toBe('56/78');
  });

  test('an Alpine component reads and sets _x_model', async ({ page, livewire, sees }) => {
    const stars = `<p wire:model.live="stars" x-data x-init="log.push($el._x_model.get())"
      @click="$el._x_model.set(4)">Stars</p>`;
    await livewire({ Page: showing({ stars: 2 }, `<template x-if="true">${stars}</template>`) });
    await page.click('p');
    await sees(`[${DATA}.stars, log[0]]`).toEqual([4, 2]);
  });

  test('a long number is a key in an empty array', async ({ page, livewire }) => {
    const field = `<input wire:model="qty.5901234123457">${button('save')}`;
    const { posts } = await livewire({ Page: showing({ qty: [] }, field, SAVE) });
    await page.fill('input', '3');
    await page.click('#save');
    await expect.poll(() => posts[0]?.[0].updates).toEqual({ 'qty.5901234123457': '3' });
  });

  recent('a child in x-if works after its parent has updated', async ({ page, livewire, sees }) => {
    const around = (child) => `<section x-data="{ isOpen: false }">${button('save')}
      <b @click="isOpen = true">Open</b><template x-if="isOpen">${child('Child')}</template></section>`;
    const { calls } = await livewire({
      Page: showing({ saves: 0 }, (_, child) => around(child), {
        actions: { save: (data) => void data.saves++ },
      }),
      Child: showing({}, button('inner')),
    });
    await page.click('#save');
    await sees(`${DATA}.saves`).toBe(1);
    await page.click('b');
    await page.click('#inner');
    await expect.poll(calls).toEqual([['save'], ['inner']]);
  });

  test('a reactive child shows that it loads with its parent', async ({ page, site, livewire }) => {
    await livewire({
      Page: showing({ count: 0 }, (data, child) => button('save') + child('Child', data), SAVE),
      Child: showing({ count: 0 }, '<i wire:loading style="display: none">Wait</i>', {
        memo: { props: ['count'] },
      }),
    });
    const release = site.hold(UPDATE);
    await page.click('#save');
    await expect(page.locator('i')).toBeVisible();
    release();
    await expect(page.locator('i')).toBeHidden();
  });

  test('wire:loading.remove leaves hidden what x-show hides', async ({ page, livewire, sees }) => {
    const note = `<p x-data="{ isShown: false }" x-show="isShown" wire:loading.remove>Note</p>`;
    const actions = { save: (data) => void data.saves++ };
    await livewire({ Page: showing({ saves: 0 }, note + button('save'), { actions }) });
    await expect(page.locator('p')).toBeHidden();
    await page.click('#save');
    await sees(`${DATA}.saves`).toBe(1);
    await expect(page.locator('p')).toBeHidden();
  });

  test('a custom directive has its method and params', async ({ livewire, sees }) => {
    const plugin = `<script>document.addEventListener('livewire:init', () =>
      Livewire.directive('sortable', ({ directive }) => log.push(directive.method, directive.params)))</script>`;
    await livewire(
      { Page: showing({}, `<ul wire:sortable="order('a', 2)"></ul>`) },
      { head: plugin },
    );
    await sees('log').toEqual(['order', ['a', 2]]);
  });

  test('a redirect in the first render is followed', async ({ page, site, livewire }) => {
    site.serve({ '/login': 'Log in' });
    // The load may be cut short.
    await livewire({ Page: showing({}, '', { effects: { redirect: '/login' } }) }).catch(() => {});
    await expect(page.locator('body')).toHaveText('Log in');
  });
});

bideTest(
  'typing on after Enter begins the next message',
  async ({ page, site, livewire, sees }) => {
    const send = (data) => {
      data.sent.push(data.text);
      data.text = '';
    };
    const box = '<input wire:model="text" wire:keydown.enter="send">';
    await livewire({ Page: showing({ text: '', sent: [] }, box, { actions: { send } }) });
    const release = site.hold(UPDATE);
    await page.locator('input').pressSequentially('one');
    await page.keyboard.press('Enter');
    await expect.poll(() => site.count(UPDATE)).toBe(1);
    await page.keyboard.type('tw');
    release();
    await sees(`$('input').value`).toBe('tw');
    await page.keyboard.type('o');
    await page.keyboard.press('Enter');
    await sees(DATA).toEqual({ text: '', sent: ['one', 'two'] });
  },
);

bideTest(
  'what x-show hides during a request stays hidden',
  async ({ page, site, livewire, sees }) => {
    const note = `<p x-show="$wire.isShown" wire:loading.remove.flex>Note</p>`;
    await livewire({ Page: showing({ isShown: true }, note + button('save'), SAVE) });
    const release = site.hold(UPDATE);
    await page.click('#save');
    await expect(page.locator('p')).toBeHidden();
    await page.evaluate('Livewire.first().isShown = false, settle()');
    release();
    await page.click('#save');
    await sees(`${DATA}.isShown`).toBe(false);
    await expect(page.locator('p')).toBeHidden();
  },
);

bideTest(
  'Livewire 4 gets one warning, and its dispatches reach only their targets',
  async ({ page, livewire, sees, still }) => {
    const memo = { islands: [] };
    const listening = showing({}, '', { memo, effects: { listeners: ['saved'] } });
    const save = () => ({ dispatches: [{ name: 'saved', params: [], component: 'One' }] });
    const { posts } = await livewire({
      Page: showing({}, (_, child) => button('save') + child('One') + child('Other'), {
        memo,
        actions: { save },
      }),
      One: listening,
      Other: listening,
    });
    await page.click('#save');
    await expect.poll(() => posts.length).toBe(2);
    await sees('errors.length').toBe(1);
    await still('errors').toEqual([expect.stringMatching(/Livewire 4/)]);
    expect(posts[1].map(({ snapshot }) => JSON.parse(snapshot).memo.name)).toEqual(['One']);
  },
);

bideTest(
  'a mask whose text the field refuses does not hang the page',
  async ({ livewire, still }) => {
    const field = '<input type="number" wire:model="text" x-mask="99/99">';
    await livewire({ Page: showing({ text: '' }, field) }, { tail: WITH_MASK });
    await still(`void (Livewire.first().text = '1234')`).toBeUndefined();
    await still('Livewire.first().text').toBe('12/34');
  },
);
