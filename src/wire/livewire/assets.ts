// `@assets`: scripts and styles that load once in a page, before the markup that needs them.
import { settings } from '../../core/network/settings.js';
import { DEFAULT_TIMEOUT } from '../../core/network/time-limit.js';
import { untilLoaded } from '../../support/loaded.js';
import { remember } from '../../support/remember.js';
import { report } from '../../support/report.js';
import { after } from '../../support/timers.js';
import type { Feature } from '../client/features.js';

const loads = new Map<string, Promise<void>>();

/** A script that a parser has made for another document never runs. */
const runnableCopyOf = (script: HTMLScriptElement) => {
  const copy = document.createElement('script');
  for (const { name, value } of script.attributes) copy.setAttribute(name, value);
  copy.text = script.text;
  return copy;
};

/** The browser neither loads nor refuses a script that is not meant for it. */
const isFetched = ({ src, type, noModule }: HTMLScriptElement) =>
  src !== '' && !noModule && /^(|module|.*script)$/.test(type);

const hasLoadedInTime = (script: HTMLScriptElement) =>
  new Promise<boolean>((resolve) => {
    const cancel = after(settings().timeout ?? DEFAULT_TIMEOUT, () => resolve(false));
    void untilLoaded(script).then(resolve).finally(cancel);
  });

const load = async (markup: string) => {
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  for (const element of [...content.children]) {
    const added = element instanceof HTMLScriptElement ? runnableCopyOf(element) : element;
    document.head.append(added);
    if (!(added instanceof HTMLScriptElement) || !isFetched(added)) continue;
    if (!(await hasLoadedInTime(added)))
      report(new Error(`Bide: could not load ${added.src}`), added);
  }
};

export const assets: Feature = {
  onComponent({ snapshot }) {
    // The server has put these in the page itself.
    for (const key of snapshot.memo.assets ?? [])
      void remember(loads, key, () => Promise.resolve());
  },

  onRequest: () => ({
    async received({ assets: markups = [] }) {
      for (const [key, markup] of Object.entries<string>(markups)) {
        await remember(loads, key, () => load(markup));
      }
    },
  }),
};
