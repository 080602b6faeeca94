import type { Injector, Scoped } from '../../inject/types.js';
import { createCatalog, type Components } from './catalog.js';
import type { RenderOptions } from './definition.js';
import { Mistake, Refusal, refuseUnless } from './errors.js';
import { readUpdate } from './read-update.js';
import { renderNew } from './render.js';
import { failure, json, refuseCrossOrigin } from './responses.js';
import { createSigner, randomId } from './signer.js';
import { update } from './update.js';
import { preview } from './uploads/preview.js';
import { receive } from './uploads/receive.js';
import { createUploads, type UploadOptions } from './uploads/uploads.js';
import type { Visit } from './visit.js';

export interface HostOptions extends UploadOptions {
  components: Components;
  /** Signs what pages hold. A server must have one, long and random. In a page it is optional. */
  secret?: string;
  /** Provides what components `inject`. */
  injector?: Pick<Injector, 'forRequest'>;
  /** The id of a request's visitor, for services in the session scope. */
  session?: (request: Request) => string | undefined | Promise<string | undefined>;
  /** Where the host's routes begin. Default: `/wire`. */
  base?: string;
  /** Gets every error that a response does not tell. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

export interface Host {
  readonly base: string;
  /** The markup of a component, for a page. */
  wire(name: string, options?: RenderOptions & { request?: Request }): Promise<string>;
  /** Serves `update`, `upload` and `preview` under the base. It never rejects. */
  fetch(request: Request): Promise<Response>;
}

const METHODS = new Map([
  ['/update', 'POST'],
  ['/upload', 'POST'],
  ['/preview', 'GET'],
]);

/** Creates a host, which keeps no component's state. */
export const createHost = (options: HostOptions): Host => {
  const { components, injector, session, onError = console.error } = options;
  const isInPage = typeof document !== 'undefined';
  // What a page signs for itself never leaves it.
  const secret = options.secret ?? (isInPage ? randomId() : '');
  if (!secret || typeof secret !== 'string') throw new Mistake('createHost needs a secret');
  if (!components) throw new Mistake('createHost needs components');
  const base = (options.base ?? '/wire').replace(/\/$/, '');
  const catalog = createCatalog(components);
  const signer = createSigner(secret);
  const uploads = createUploads(options, { signer, base, onError });

  const withVisit = async <Result>(
    request: Request | undefined,
    work: (visit: Visit) => Promise<Result>,
  ) => {
    let scoped: Promise<Scoped> | undefined;
    const open = async () => {
      if (!injector) throw new Mistake('a component needs a service, but the host has no injector');
      return injector.forRequest(request && (await session?.(request)));
    };
    try {
      return await work({ catalog, signer, uploads, request, services: () => (scoped ??= open()) });
    } finally {
      if (scoped)
        await scoped.then(
          (each) => each.end().catch(onError),
          () => {},
        );
    }
  };

  const serve = async (request: Request) => {
    const [, path = ''] = /^[^/]*\/\/[^/]*([^?#]*)/.exec(request.url) ?? [];
    const route = path.startsWith(base) ? path.slice(base.length) : '';
    const method = METHODS.get(route);
    refuseUnless(method, 404, 'the host has no such route');
    refuseUnless(request.method === method, 405, `this route takes ${method}`);
    if (route === '/preview') return preview(uploads, request);
    refuseCrossOrigin(request);
    if (route === '/upload') return receive(uploads, request);
    const entries = await readUpdate(request);
    return json({
      components: await withVisit(request, (visit) => update(visit, entries)),
      assets: [],
    });
  };

  return {
    base,
    wire: (name, given = {}) =>
      withVisit(given.request, async (visit) => (await renderNew(visit, name, given)).markup),
    fetch: (request) =>
      serve(request).catch((error) => {
        if (!(error instanceof Refusal)) onError(error);
        return failure(error);
      }),
  };
};
