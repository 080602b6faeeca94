// A comment, or a start tag with the text of a script or style, which is passed over.
const TAG =
  /<!--[^]*?-->|(<(script|style)\b(?:[^>"]|"[^"]*")*>)([^]*?<\/\2>)|<[a-z](?:[^>"]|"[^"]*")*>/gi;
const ATTRIBUTE = /(\s[^\s"=]+)="([^"]*)"/g;
const ONE_URL =
  /^\s(href|src|action|formaction|poster|xlink:href|x-load-src|data-bide-src|data-bide-html)$/i;
const URL_LIST = /^\s((image)?srcset|data-bide-assets)$/i;

/** Whether any tag has this attribute. Text that only mentions it does not count. */
export const hasAttribute = (html: string, name: string) =>
  html.includes(name) &&
  [...html.matchAll(TAG)].some(
    ([whole, start = whole]) =>
      !start.startsWith('<!--') &&
      start
        .replace(/"[^"]*"/g, '')
        .split(/[\s=/>]/)
        .includes(name),
  );

/** Moves the root-relative URLs in HTML attributes under `base`, unless they are there already. */
export const rebase = (html: string, base: string) => {
  if (base === '/') return html;
  const move = (url: string) =>
    /^\/(?!\/)/.test(url) && !`${url}/`.startsWith(base) ? base + url.slice(1) : url;
  const rewrite = (tag: string) =>
    tag.replace(ATTRIBUTE, (whole, name: string, value: string) => {
      if (ONE_URL.test(name)) return `${name}="${move(value)}"`;
      return URL_LIST.test(name)
        ? `${name}="${value.replace(/(?<=^|[\s,])\/[^\s,]*/g, move)}"`
        : whole;
    });
  return html.replace(TAG, (whole, start?: string, _?: string, text?: string) => {
    if (start) return rewrite(start) + text;
    return whole.startsWith('<!--') ? whole : rewrite(whole);
  });
};
