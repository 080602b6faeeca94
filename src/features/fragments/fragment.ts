import { messageOf, reword } from '../../support/errors.js';
import { decodeHtml } from './charset.js';
import { download, type Download } from '../../core/network/download.js';
import { settings } from '../../core/network/settings.js';
import type { Wait } from '../../core/network/time-limit.js';

const MAX_BYTES = 10_485_760;
const WHOLE_PAGE = /^(\s|<!--((?!-->).)*-->)*<(!doctype|html|head|body)[\s>]/is;

export interface Fragment {
  html: string;
  /** Where it came from, after redirects. */
  url: string;
  status: number;
}

const checkOrigin = (url: string) => {
  // A `srcdoc` frame has its origin only on `window`, and a sandboxed one only on `location`.
  const own = [window.origin, location.origin].filter((origin) => origin !== 'null');
  const allowed = [...own, ...(settings().fragmentOrigins ?? [])];
  if (!allowed.includes(new URL(url).origin)) {
    throw new Error("expected the page's origin, or one in fragmentOrigins");
  }
};

const readBody = async ({ body }: Response) => {
  const reader = body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    size += value.length;
    if (size > MAX_BYTES) {
      void reader.cancel();
      throw new Error('expected at most 10 MB');
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
};

const attempt = async (address: string, options: RequestInit): Promise<Fragment> => {
  let url = address;
  let status: number | undefined;
  try {
    checkOrigin(url);
    const response = await fetch(url, { ...options, headers: { accept: 'text/html' } });
    url = response.url || url;
    status = response.status;
    checkOrigin(url);
    if (!response.ok) throw new Error(`expected status 2xx, not ${status}`);

    const html = decodeHtml(await readBody(response), response.headers.get('content-type') ?? '');
    if (WHOLE_PAGE.test(html)) throw new Error('expected a fragment, not a whole page');
    return { html, url, status };
  } catch (thrown) {
    const error = reword(thrown, `Bide: could not load "${url}": ${messageOf(thrown)}`);
    throw Object.assign(error, { url, status });
  }
};

/** The URLs for which a request is out. */
const underWay = new Set<string>();

const mayPass = (error: unknown) => {
  // That is how fetch reports the network.
  if (error instanceof TypeError) return true;
  return error instanceof Error && 'status' in error && Number(error.status) >= 500;
};

/** Fetches a piece of a page. Rejects with the status and final URL for anything that is not one. */
export const fetchFragment = (
  state: Download<Fragment>,
  url: string,
  { stops, ...options }: Pick<RequestInit & Wait, 'signal' | 'cache' | 'stops'> = {},
) => {
  const request = () => {
    // The browser's cache would line this request up behind one that hangs.
    const cache = underWay.has(url) ? 'reload' : options.cache;
    underWay.add(url);
    return attempt(url, { ...options, cache }).finally(() => underWay.delete(url));
  };
  return download(state, request, mayPass, { url, name: `"${url}"`, stops });
};
