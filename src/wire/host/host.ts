import type { Injector, Scoped } from '../../inject/types.js';
import { createCatalog, type Components } from './catalog.js';
import type { RenderOptions } from './definition.js';
import { Mistake, Refusal, refuseUnless } from './errors.js';
import { readUpdate } from './read-update.js';
import { renderNew } from './render.js';
import { failure, json, refuseCrossOrigin, withoutBody } from './responses.js';
import { createRoutes } from './routes.js';
import { createSigner, randomId, signWith } from './signer.js';
import { update } from './update.js';
import { preview } from './uploads/preview.js';
import { receive } from './uploads/receive.js';
import { createUploads, type UploadOptions } from './uploads/uploads.js';
import type { Visit } from './visit.js';

export interface HostOptions extends UploadOptions {
  components: Components;
  /**
   * Signs what pages hold. A server must have one, long and random. In a page it is optional.
   * To change it, give a list: the new one, then the old.
   */
  secret?: string | readonly string[];
  /** Provides what components `inject`. */
  injector?: Pick<Injector, 'forRequest'>;
  /** The id of a request's visitor, for services in the session scope. */
  session?: (request: Request) => string | undefined | Promise<string | undefined>;
  /** Where the host's routes begin. Default: `/wire`. */
  base?: string;
  /** Where visitors reach the routes, if a proxy changes that: `https://example.com/app/wire`. */
  publicUrl?: string;
  /** The most bytes in an update request. Default: 1,000,000. */
  maxBodySize?: number;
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
  ['/update', ['POST']],
  ['/upload', ['POST']],
  ['/preview', ['GET', 'HEAD']],
]);

/** Creates a host, which keeps no component's state. */
export const createHost = (options: HostOptions): Host => {
  const {
    components,
    injector,
    session,
    onError = console.error,
    maxBodySize = 1_000_000,
  } = options;
  const isInPage = typeof document !== 'undefined';
  // What a page signs for itself never leaves it.
  const secrets = [options.secret ?? (isInPage ? randomId() : '')].flat();
  const [secret, ...olderSecrets] = secrets;
  if (!secret || !secrets.every((each) => each && typeof each === 'string')) {
    throw new Mistake('createHost needs a secret, or a list of them of which none is empty');
  }
  const isSize = typeof maxBodySize === 'number' && maxBodySize > 0;
  if (!isSize) throw new Mistake(`expected a maxBodySize in bytes, not "${maxBodySize}"`);
  if (!components) throw new Mistake('createHost needs components');
  const base = (options.base ?? '/wire').replace(/\/$/, '');
  const catalog = createCatalog(components, onError);
  const signer = createSigner(secret, ...olderSecrets);
  const { routeOf, publicPath, publicOrigin } = createRoutes(base, options.publicUrl);
  // What hosts of one app have in common is their secret.
  const appIds = secrets.map((each) => signWith(each)('folder', '').slice(0, 16));
  const uploads = createUploads(options, { signer, publicPath, appIds, onError });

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
      const services = () => (scoped ??= open());
      return await work({
        catalog,
        signer,
        uploads,
        maxBodySize,
        onError,
        request,
        services,
        repeats: 0,
      });
    } finally {
      if (scoped)
        await scoped.then(
          (each) => each.end().catch(onError),
          () => {},
        );
    }
  };

  const serve = async (request: Request) => {
    const route = routeOf(request.url);
    const methods = METHODS.get(route);
    refuseUnless(methods, 404, 'the host has no such route');
    if (!methods.includes(request.method))
      throw new Refusal(405, `this route takes ${methods[0]}`, { allow: methods.join(', ') });
    if (route === '/preview') return preview(uploads, request);
    refuseCrossOrigin(request, publicOrigin);
    if (route === '/upload') return receive(uploads, request);
    const entries = await readUpdate(request, maxBodySize);
    return json({
      components: await withVisit(request, (visit) => update(visit, entries)),
      assets: [],
    });
  };

  return {
    base,
    wire: (name, given = {}) =>
      withVisit(given.request, async (visit) => (await renderNew(visit, name, given)).markup),
    async fetch(request) {
      const response = await serve(request).catch((error) => {
        if (!(error instanceof Refusal)) onError(error);
        return failure(error);
      });
      return request.method === 'HEAD' ? withoutBody(response) : response;
    },
  };
};
