import type { Dispatch, Effects, MapOf, Memo } from '../protocol.js';
import { deletedIn, nestedPathsOf, withDefaults } from './defaults.js';
import type { RenderOptions, WireAction, WireContext, WireDefinition } from './definition.js';
import { Mistake } from './errors.js';
import type { Html } from './markup/html.js';
import { seal } from './snapshot.js';
import { dehydrate, type Data } from './values.js';
import type { Visit } from './visit.js';

/** One component during one request. */
export interface Instance {
  visit: Visit;
  definition: WireDefinition;
  memo: Memo;
  /** What its methods have as `this`. */
  self: WireContext<Data>;
  effects: Effects;
  /** What it was injected with, which no snapshot may hold. */
  services: Set<unknown>;
  /** The paths inside its declared objects. */
  declaredPaths: string[][];
  /** Renders a nested component. It is set during a render. */
  nest?: (name: string, options: RenderOptions) => Html;
}

/** A call that has been checked, and can be run. */
export type Step = (instance: Instance) => unknown;

export const toMap = <Value>(record: Record<string, Value>): MapOf<Value> =>
  Object.keys(record).length ? record : [];

const checkRedirect = (url: string) => {
  // A `javascript:` URL would run in the page. `new URL` takes quadratic time for some hosts.
  const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(
    String(url).replace(/^[ \p{Cc}]+|[\t\n\r]/gu, ''),
  )?.[0];
  if (scheme && !/^https?$/i.test(scheme)) {
    throw new Mistake('a redirect needs a relative, http or https URL');
  }
  return String(url);
};

const boundTo = (self: object, functions: Record<string, WireAction> = {}) =>
  Object.fromEntries(
    Object.entries(functions).map(([name, each]) => [
      name,
      (...params: never[]) => each.apply(self, params),
    ]),
  );

/** `saved` is the data in its snapshot, if it has one. */
export const createInstance = (
  visit: Visit,
  definition: WireDefinition,
  memo: Memo,
  declared: Data,
  saved?: Data,
): Instance => {
  const declaredPaths = nestedPathsOf(declared);
  const data = saved ? withDefaults(saved, declared, declaredPaths, memo.deleted) : declared;
  const effects: Effects = {};
  const send = (dispatch: Dispatch) => void (effects.dispatches ??= []).push(dispatch);
  const self: WireContext<Data> = {
    data,
    actions: {},
    id: memo.id,
    request: visit.request,
    errors: { ...(memo.errors as Record<string, string[]>) },
    dispatch: (name, params = {}) => send({ name, params }),
    dispatchSelf: (name, params = {}) => send({ name, params, self: true }),
    dispatchTo: (to, name, params = {}) => send({ name, params, to }),
    redirect: (url) => void (effects.redirect = checkRedirect(url)),
    wire(name, options = {}) {
      if (!instance.nest) throw new Mistake(`${memo.name} can nest ${name} only while it renders`);
      return instance.nest(name, options);
    },
    async getInstance(...request: Parameters<WireContext<Data>['getInstance']>) {
      const service = await (await visit.services()).getInstance(...request);
      instance.services.add(service);
      return service as never;
    },
  };
  Object.assign(self.actions, boundTo(self, definition.actions));
  for (const [name, method] of Object.entries(boundTo(self, definition.methods))) {
    if (name in self)
      throw new Mistake(`${memo.name} cannot have the method "${name}": it is taken`);
    Object.assign(self, { [name]: method });
  }
  const instance: Instance = {
    visit,
    definition,
    memo,
    self,
    effects,
    declaredPaths,
    services: new Set(),
  };
  return instance;
};

/** Gives an instance its services, all at once, and takes it through its life around `work`. */
export const live = async <Result>(instance: Instance, work: () => Promise<Result>) => {
  const { definition, self, memo, visit, services } = instance;
  if (definition.inject) {
    for (const field of Object.keys(definition.inject)) {
      // A service may be named `actions`, and then takes that place.
      if (field in self && field !== 'actions')
        throw new Mistake(`${memo.name} cannot inject "${field}": it is taken`);
    }
    const injected = await (await visit.services()).resolve(definition.inject, memo.name);
    Object.assign(self, injected);
    for (const service of Object.values(injected)) services.add(service);
  }
  try {
    if (definition.onDIComplete) await definition.onDIComplete.call(self);
    if (definition.postInit) await definition.postInit.call(self);
    return await work();
  } finally {
    if (definition.preDestroy) await definition.preDestroy.call(self);
  }
};

export const mount = async ({ definition, self }: Instance, params: Data) => {
  const hook = definition.mount ? 'mount' : 'onMount';
  if (definition[hook]) return void (await definition[hook].call(self, params as never));
  // `data` may have given the same object to every instance.
  self.data = { ...self.data };
  for (const key of Object.keys(self.data))
    if (params[key] !== undefined) self.data[key] = params[key];
};

// What a request has around its snapshot, with one short call.
const ENVELOPE_BYTES = 200;

/** The page would get a 413 for each update, of which the developer would hear nothing. */
const reportIfTooLarge = (
  { visit: { maxBodySize, onError }, memo }: Instance,
  snapshot: string,
) => {
  // No character takes over three bytes in the request.
  if (snapshot.length * 3 + ENVELOPE_BYTES < maxBodySize) return;
  const bytes = new TextEncoder().encode(JSON.stringify(snapshot)).length;
  if (bytes + ENVELOPE_BYTES <= maxBodySize) return;
  const advice = 'Keep less in its data, or raise the limit';
  onError(
    new Mistake(
      `${memo.name}'s snapshot of ${bytes} bytes does not fit in the maxBodySize of ${maxBodySize}, so its updates will get 413. ${advice}`,
    ),
  );
};

export const snapshotOf = (instance: Instance) => {
  const { visit, self, memo, services, declaredPaths } = instance;
  const snapshot = seal(visit.signer, 'snapshot', {
    data: dehydrate(self.data, `${memo.name}'s data`, { services }),
    memo: { ...memo, errors: toMap(self.errors), deleted: deletedIn(self.data, declaredPaths) },
  });
  reportIfTooLarge(instance, snapshot);
  return snapshot;
};
