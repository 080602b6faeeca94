import type { Binder, MappingBinder } from './binder-types.js';
import { emptyConfiguration, SCOPES, TYPES } from './configuration.js';
import type { Configuration, Factory, Mapping, Settings } from './configuration.js';
import type { Injector } from './types.js';

type Values = Record<string, unknown>;

const lookUp = (values: Values, kind: string, name: string, fallback: unknown) => {
  const value = Object.hasOwn(values, name) ? values[name] : fallback;
  if (value === undefined) throw Error(`Bide: no ${kind} "${name}"`);
  return value;
};

const environment = (): Values => (globalThis as { process?: { env?: Values } }).process?.env ?? {};

const listOf = <Item>(items: Item | Item[]) => [items].flat() as Item[];

/** A binder that writes into `configuration`. */
export const createBinder = (
  configuration: Configuration,
  properties: Values,
  injector: Injector,
): Binder => {
  /** Makes a method give the binder back. */
  const chained =
    <Params extends unknown[]>(change: (...params: Params) => unknown) =>
    (...params: Params) => (change(...params), binder);
  const setting = <Key extends keyof Configuration>(key: Key) =>
    chained((value: Configuration[Key]) => (configuration[key] = value));

  const map = (names: string | string[]) => {
    const mapping: Mapping = {};
    const set =
      <Key extends keyof Mapping>(key: Key) =>
      (value: Mapping[Key]) => ((mapping[key] = value), mapper);
    const mapper: MappingBinder<unknown, object> = {
      ...binder,
      to: set('path'),
      toModule: set('module'),
      toValue: set('value'),
      toFactory: set('factory'),
      toFactoryMethod: (service, method) =>
        mapper.toFactory(async (resolver, initArguments) => {
          const factory = (await resolver.getInstance(service)) as Record<string, unknown>;
          if (typeof factory[method] !== 'function') throw Error(`Bide: no ${service}.${method}`);
          return (factory[method] as (given: object) => ReturnType<Factory>)(initArguments);
        }),
      toDSL: set('dsl'),
      initWith: set('initArguments'),
      into: set('scope'),
      asSingleton: () => mapper.into(SCOPES.SINGLETON),
    };
    for (const name of listOf(names)) configuration.mappings.set(name, mapping);
    return mapper;
  };

  const binder: Binder = {
    SCOPES,
    TYPES,
    map,
    listener: chained((source, given, name) =>
      configuration.listeners.set(
        name ?? source,
        typeof source === 'function' ? new source((given ?? {}) as never) : source,
      ),
    ),
    mapDSL: chained((namespace, builder) => configuration.namespaces.set(namespace, builder)),
    mapScope: chained((name, scope) => configuration.scopes.set(name.toLowerCase(), scope)),
    parentInjector: setting('parentInjector'),
    scanLocations: chained((maps) => listOf(maps).map((each) => configuration.locations.add(each))),
    removeScanLocations: chained((maps) =>
      listOf(maps).map((each) => configuration.locations.delete(each)),
    ),
    stopRecursions: chained((classes) =>
      listOf(classes).map((each) => configuration.stopClasses.add(each)),
    ),
    scopeRegistration: chained(
      (enabled, scope, key) => (configuration.scopeRegistration = { enabled, scope, key }),
    ),
    cacheBox: setting('cacheBox'),
    sessions: setting('sessions'),
    logBoxConfig: setting('logBoxConfig'),
    reset: chained(() => {
      for (const key in configuration) delete configuration[key as keyof Configuration];
      Object.assign(configuration, emptyConfiguration());
    }),
    setProperty: chained((name, value) => (properties[name] = value)),
    getProperty: (name, fallback) => lookUp(properties, 'property', name, fallback),
    getEnv: (name, fallback) =>
      lookUp(environment(), 'environment variable', name, fallback) as string,
    getSystemSetting: (name, fallback) =>
      lookUp({ ...environment(), ...properties }, 'setting', name, fallback),
    getProperties: () => properties,
    propertyExists: (name) => Object.hasOwn(properties, name),
    getInjector: () => injector,
  };
  return binder;
};

/** Tells a binder what plain settings say. */
export const applySettings = (binder: Binder, configuration: Configuration, settings: Settings) => {
  const { mappings = {}, listeners = [], customDSL = {}, customScopes = {}, ...rest } = settings;
  const { scopeRegistration, ...methods } = rest;
  for (const [name, each] of Object.entries(mappings)) configuration.mappings.set(name, each);
  for (const [name, each] of Object.entries(customDSL)) binder.mapDSL(name, each);
  for (const [name, each] of Object.entries(customScopes)) binder.mapScope(name, each);
  for (const each of listeners) binder.listener(each.class, each.properties, each.name);
  configuration.scopeRegistration = scopeRegistration ?? configuration.scopeRegistration;
  for (const [name, value] of Object.entries(methods)) {
    if (!(name in binder)) throw Error(`Bide: no injector setting "${name}"`);
    if (value) binder[name as keyof typeof methods](value as never);
  }
};
