export { createInjector } from '../inject/injector.js';

export type { Binder, BinderSource } from '../inject/binder-types.js';
export type { Listener, Mapping, Settings } from '../inject/configuration.js';
export type { Injected, Injector, Logger, Provider, Resolver, Services } from '../inject/types.js';
