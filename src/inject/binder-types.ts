import type {
  Bounds,
  CustomDsl,
  CustomScope,
  Factory,
  ListenerSource,
  ModuleMap,
  SCOPES,
  ServiceClass,
  Settings,
  TYPES,
} from './configuration.js';
import type { InitArguments, Injector, InstanceOf, Services } from './types.js';

/** Configures an injector. Every method that gets nothing can be chained. */
export interface Binder<Known = Services> {
  readonly SCOPES: typeof SCOPES;
  readonly TYPES: typeof TYPES;
  /** Begins a mapping. With a list, each name is the same mapping. */
  map<Name extends string>(names: Name | Name[]): MappingBinder<InstanceOf<Name, Known>, Known>;
  /** A class is constructed with `properties`. A later listener replaces one of its name. */
  listener(source: ListenerSource, properties?: object, name?: string): Binder<Known>;
  mapDSL(namespace: string, builder: CustomDsl): Binder<Known>;
  mapScope(name: string, scope: CustomScope): Binder<Known>;
  /** Asked for the names that this injector lacks. */
  parentInjector(injector: Injector<object>): Binder<Known>;
  /** Searched in order for a name with no mapping. `a.B` finds a path that ends in `a/B.js`. */
  scanLocations(locations: ModuleMap | ModuleMap[]): Binder<Known>;
  removeScanLocations(locations: ModuleMap | ModuleMap[]): Binder<Known>;
  /** The `inject` of these classes, and of those above them, is not inherited. */
  stopRecursions(classes: ServiceClass | ServiceClass[]): Binder<Known>;
  /** Puts the injector on an object. Default: `globalThis.wirebox`. */
  scopeRegistration(enabled: boolean, scope?: object, key?: string): Binder<Known>;
  /** Bounds the instances in the cache scope. */
  cacheBox(bounds: Bounds): Binder<Known>;
  /** Bounds the visitors in the session scope. */
  sessions(bounds: Bounds): Binder<Known>;
  /** A logger, or a function that gives one for a category. Default: the console. */
  logBoxConfig(logger: Settings['logBoxConfig']): Binder<Known>;
  /** Forgets all but the properties. */
  reset(): Binder<Known>;
  setProperty(name: string, value: unknown): Binder<Known>;
  /** Throws if there is neither a value nor a fallback, as the next two do. */
  getProperty(name: string, fallback?: unknown): unknown;
  getEnv(name: string, fallback?: string): string;
  /** The property of that name, else the environment variable. */
  getSystemSetting(name: string, fallback?: unknown): unknown;
  getProperties(): Record<string, unknown>;
  propertyExists(name: string): boolean;
  getInjector(): Injector<Known>;
}

/** A binder with a mapping under way. */
export interface MappingBinder<Instance, Known> extends Binder<Known> {
  to(service: ServiceClass<Instance>): this;
  /** A class that is the default export is constructed. Any other is given, or else the module. */
  toModule(load: () => unknown): this;
  toValue(value: Instance): this;
  toFactory(factory: Factory<Instance, Known>): this;
  /** Calls a method of another service, with the init arguments. */
  toFactoryMethod(service: string, method: string): this;
  toDSL(dsl: string): this;
  initWith(initArguments: InitArguments): this;
  /** One of `SCOPES`, or a name from `mapScope`. */
  into(scope: string): this;
  asSingleton(): this;
}

/** A function of the binder, an object with `configure`, or plain settings. */
export type BinderSource<Known = Services> =
  | ((binder: Binder<Known>) => unknown)
  | {
      configure(binder: Binder<Known>): unknown;
      /** Runs once the injector works. */
      onLoad?(binder: Binder<Known>): unknown;
      /** Settings that `configure` has left here are applied after it. */
      wirebox?: Settings;
    }
  | Settings;
