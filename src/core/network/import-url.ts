// Firefox, and Chromium before 156, never fetch a failed module URL again. So each retry asks for
// the same file with another value of `bide` in the query.
import { shared } from '../record.js';

// How browsers and webpack say that a module never arrived, as opposed to having run and thrown.
const NEVER_ARRIVED =
  /dynamically imported module|module script failed|script load denied|JavaScript MIME type|Loading (CSS )?chunk/;

export const RETRY_PARAMETER = /[?&]bide=(\d+)/;

export const neverArrived = (thrown: unknown) => NEVER_ARRIVED.test(String(thrown));

/** A URL or a message as it would be with no retry. */
export const withoutRetry = (text: string) => text.replace(RETRY_PARAMETER, '');

export const withRetry = (url: string, retries: number) =>
  url.replace(/#.*|$/, `${url.includes('?') ? '&' : '?'}bide=${retries}`);

export const importNatively = (url: string) =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url) as Promise<Record<string, unknown>>;

/** Whether the page may give a file a hash, or another URL, which a changed request would get round. */
export const isPinned = (url: string) => {
  const name = url.replace(/[?#].*/, '').replace(/.*\//, '');
  const tags = document.querySelectorAll('[integrity*=sha i],[type=importmap]');
  return [...tags].some(({ outerHTML }) => outerHTML.includes(name));
};

/** By URL, how many requests have failed or are still out. */
export const spent = /* @__PURE__ */ shared('requests', () => new Map<string, number>());

export const importUrl = (url: string) => {
  const retries = spent().get(url) ?? 0;
  spent().set(url, retries + 1);
  const importing = importNatively(retries && !isPinned(url) ? withRetry(url, retries) : url);
  // A module that has arrived keeps its URL, even if it threw. Under another it would run again.
  const keepUrl = () => spent().set(url, retries);
  importing.then(keepUrl, (thrown) => neverArrived(thrown) || keepUrl());
  return importing;
};
