// Only Chromium's driver can ask for a garbage collection.
import { KINDS, SPACER } from './support/markup.js';
import { expect, test } from './support/test.js';

const EXPRESSIONS = [
  'visible',
  'hover',
  'interaction',
  'event(never)',
  'media(print)',
  'timer(60s)',
  'eager',
];

for (const kind of KINDS) {
  test(`${kind.name}: a removed element is let go, whatever it waited for @chromium-only`, async ({
    page,
    open,
    sees,
  }) => {
    const elements = EXPRESSIONS.map((when) => kind.lazy(when, { id: when })).join('');
    await open(kind, `${SPACER}<main>${elements}</main>`);
    await sees('log').toEqual(['start eager']);
    await page.evaluate(`window.removed = [...$('main').children].map((each) => new WeakRef(each));
      $('main').replaceChildren(); settle()`);
    // The probe's list of observers would keep what they have seen.
    await page.evaluate('observers.clear()');
    const kept = async () => {
      await page.requestGC();
      return page.evaluate('removed.flatMap((each) => each.deref()?.id ?? [])');
    };
    await expect.poll(kept).toEqual([]);
  });
}
