import type { Entry, Reply } from '../protocol.js';

/** What `startWire` needs of a host that runs in the page. `createHost` makes one. */
export interface PageHost {
  /** Where its routes begin. */
  base: string;
  fetch(request: Request): Promise<Response>;
  wire(name: string, options: { params?: Record<string, unknown>; lazy?: false }): Promise<string>;
}

/** What a failed request rejects with. */
export interface RequestError extends Error {
  url?: string;
  status?: number;
  body?: string;
}

/** What `startWire` was given. It is open until that is stopped. */
export const connection: { isOpen?: boolean; host?: PageHost; deferModels?: boolean } = {};

const attribute = (name: string, selector = `[${name}]`) =>
  document.querySelector(selector)?.getAttribute(name);

const scriptConfig = () =>
  (window as { livewireScriptConfig?: { csrf?: string; uri?: string } }).livewireScriptConfig;

export const csrfToken = () =>
  attribute('content', 'meta[name=csrf-token]') ?? attribute('data-csrf') ?? scriptConfig()?.csrf;

const updateUrl = () =>
  connection.host
    ? `${connection.host.base}/update`
    : (attribute('data-update-uri') ?? scriptConfig()?.uri ?? '/wire/update');

/** Posts one update request, and gives a reply for each entry. */
export const post = async (entries: Entry[]) => {
  const details: Partial<RequestError> = { url: updateUrl() };
  try {
    const { url = '' } = details;
    const init = {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'X-Livewire': '' },
      body: JSON.stringify({ _token: csrfToken(), components: entries }),
    };
    const response = await (connection.host?.fetch(new Request(url, init)) ?? fetch(url, init));
    details.status = response.status;
    details.body = await response.text();
    if (!response.ok) throw Error(`${response.status} ${details.body.slice(0, 200)}`);
    const isJson = details.body.trim()[0] === '{';
    // A login page, say.
    if (response.redirected && !isJson) location.href = response.url;
    const { components } = JSON.parse(details.body) as { components: Reply[] };
    return entries.map((_, index) => {
      const reply = components[index] as Reply;
      JSON.parse(reply.snapshot);
      return reply;
    });
  } catch (cause) {
    throw Object.assign(Error(`Bide: no update from ${details.url}: ${cause}`, { cause }), details);
  }
};
