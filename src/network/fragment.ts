import { download, type Downloads } from './download.js';
import { settings } from './settings.js';

const MAX_BYTES = 10_485_760;
const WHOLE_PAGE = /^(\s|<!--((?!-->).)*-->)*<(!doctype|html|head|body)[\s>]/is;

export interface Fragment {
  html: string;
  /** Where it came from, after redirects. */
  url: string;
  status: number;
}

/** The HTML standard's order: a byte order mark, the header, a `<meta>`, and else UTF-8. */
const decode = async (body: Blob, contentType: string | null) => {
  const bytes = new Uint8Array(await body.arrayBuffer());
  const head = String.fromCharCode(...bytes.slice(0, 1024));
  const charset =
    { '\xef\xbb': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' }[head.slice(0, 2)] ??
    /(?:^[^<]*|<meta[^>]*)charset\s*=\s*["']?([\w-]+)/i.exec(`${contentType}<${head}`)?.[1];
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    // An unknown charset.
    return body.text();
  }
};

const attempt = async (address: string, signal?: AbortSignal): Promise<Fragment> => {
  let url = address;
  let status: number | undefined;
  const expect = (holds: unknown, expected: string) => {
    if (!holds) throw Error(`Bide: expected ${expected} from "${url}"`);
  };
  const expectKnownOrigin = () =>
    expect(
      [location.origin, ...(settings.fragmentOrigins ?? [])].includes(new URL(url).origin),
      'an origin in fragmentOrigins',
    );

  try {
    expectKnownOrigin();
    const response = await fetch(url, { signal, headers: { accept: 'text/html' } });
    url = response.url || url;
    status = response.status;
    expectKnownOrigin();
    expect(response.ok, `status 2xx, not ${status},`);

    const reader = response.body?.getReader();
    const chunks: BlobPart[] = [];
    for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      if ((size += chunk.length) > MAX_BYTES) void reader?.cancel();
      expect(size <= MAX_BYTES, 'at most 10 MB');
    }
    const html = await decode(new Blob(chunks), response.headers.get('content-type'));
    expect(!WHOLE_PAGE.test(html), 'a fragment, not a whole page,');
    return { html, url, status };
  } catch (error) {
    throw Object.assign(error as Error, { url, status });
  }
};

/** Fetches a piece of a page. Rejects with the status and final URL for anything that is not one. */
export const fetchFragment = (downloads: Downloads<Fragment>, url: string, signal?: AbortSignal) =>
  download(
    downloads,
    url,
    () => attempt(url, signal),
    // A TypeError is how fetch reports the network.
    (error) => error instanceof TypeError || (error.status as number) >= 500,
  );
