// A page stays open across a deploy, so what release 0.1.0 signed must open in every later one.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hostOf, html, visit } from './client.js';

const sample = JSON.parse(readFileSync(new URL('signed-sample.json', import.meta.url), 'utf8'));

const Note = {
  data: () => ({ text: '', tags: [], user: { name: '' } }),
  actions: {
    read() {
      return this.data;
    },
  },
  render() {
    return html`<div>${this.data.text}</div>`;
  },
};

test('a signed snapshot opens whole', async () => {
  const page = await visit(hostOf({ Note }), 'Note');
  page.snapshot = sample.snapshot;
  expect(await page.send([['read']])).toMatchObject({ status: 200, returns: [sample.params] });
});

test('a signed placeholder mounts with its params', async () => {
  const page = await visit(hostOf({ Note }), 'Note');
  page.snapshot = sample.placeholder;
  await page.send([['__lazyLoad', sample.lazyArgument]]);
  expect(await page.send([['read']])).toMatchObject({ status: 200, returns: [sample.params] });
});

test.each(['emptied', 'emptiedAndNoted'])(
  'what was deleted in the snapshot %s stays so',
  async (name) => {
    const data = () => ({
      filters: { colour: 'red', size: { from: 1, to: 2 } },
      page: { sort: 'name', size: 10 },
      added: { since: true },
    });
    const page = await visit(hostOf({ Note: { ...Note, data } }), 'Note');
    page.snapshot = sample[name];
    const opened = [{ filters: {}, page: { size: 10 }, added: { since: true } }];
    expect((await page.send([['read']])).returns).toEqual(opened);
    expect((await page.send([['read']])).returns).toEqual(opened);
  },
);
