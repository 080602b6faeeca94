// Firefox, and Chromium before 156, never fetch a failed module URL again. So each retry asks for
// the same file with another value of `bide` in the query.

// How browsers and webpack say that a module never arrived, as opposed to having run and thrown.
const NEVER_ARRIVED =
  /^TypeError.*(imported module|module script|script load denied|JavaScript MIME)|Loading .*chunk.*failed/;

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
  const fileName = url.replace(/[?#].*/, '').replace(/.*\//, '');
  const tags = document.querySelectorAll('[integrity],[type=importmap]');
  return [...tags].some(({ outerHTML }) => outerHTML.includes(fileName));
};

export const importUrl = (url: string, retries?: number) =>
  importNatively(retries && !isPinned(url) ? withRetry(url, retries) : url);
