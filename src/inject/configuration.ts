import type { InitArguments, Injections, Injector, Logger, Resolver } from './types.js';

export const SCOPES = {
  NOSCOPE: 'noscope',
  PROTOTYPE: 'prototype',
  SINGLETON: 'singleton',
  APPLICATION: 'application',
  SERVER: 'server',
  SESSION: 'session',
  REQUEST: 'request',
  CACHEBOX: 'cachebox',
} as const;

/** Each is the key of a mapping that holds its source. */
export const TYPES = {
  CFC: 'path',
  MODULE: 'module',
  CONSTANT: 'value',
  FACTORY: 'factory',
  DSL: 'dsl',
} as const;

/** Its constructor gets the init arguments, as one object. */
export type ServiceClass<Instance = unknown> = (new (initArguments: never) => Instance) & {
  inject?: Injections;
  /** Its scope, where the mapping names none. */
  scope?: string;
};

export type Factory<Instance = unknown, Known = object> = (
  resolver: Resolver<Known>,
  initArguments: InitArguments,
) => Instance | Promise<Instance>;

/** Where a name's instances come from, and how long they live. It has one source. */
export interface Mapping {
  path?: ServiceClass;
  module?: () => unknown;
  value?: unknown;
  factory?: Factory;
  dsl?: string;
  /** Default: the class's own, else none, so each request for it builds another. */
  scope?: string;
  initArguments?: InitArguments;
}

/** Modules, or functions that import them, by path: what `import.meta.glob` gives. */
export type ModuleMap = Record<string, unknown>;

/** Gets the text after its namespace and colon. */
export type CustomDsl = (text: string, resolver: Resolver) => unknown;

/** Returns an instance that it has kept, or calls `build`. */
export type CustomScope = (name: string, build: () => Promise<unknown>) => unknown;

export interface Listener {
  afterInjectorConfigurationLoad?(event: { injector: Injector }): unknown;
  beforeInstanceCreation?(event: { name: string }): unknown;
  afterInstanceCreation?(event: { name: string; target: unknown }): unknown;
  beforeInjectorShutdown?(event: { injector: Injector }): unknown;
  afterInjectorShutdown?(event: { injector: Injector }): unknown;
}

export type ListenerSource = Listener | (new (properties: never) => Listener);

export interface Bounds {
  /** The most that are kept. The longest unused goes first. Default: 1,000. */
  max?: number;
  /** How long one may go unused, in ms. Default: 30 minutes. */
  timeout?: number;
}

/** The binder's methods, as plain data. */
export interface Settings {
  mappings?: Record<string, Mapping>;
  scanLocations?: ModuleMap | ModuleMap[];
  stopRecursions?: ServiceClass | ServiceClass[];
  parentInjector?: Injector<object>;
  listeners?: { class: ListenerSource; properties?: object; name?: string }[];
  customDSL?: Record<string, CustomDsl>;
  customScopes?: Record<string, CustomScope>;
  scopeRegistration?: { enabled: boolean; scope?: object; key?: string };
  cacheBox?: Bounds;
  sessions?: Bounds;
  logBoxConfig?: Logger | ((category: string) => Logger);
}

/** What a binder has been told. */
export interface Configuration extends Pick<
  Settings,
  'parentInjector' | 'scopeRegistration' | 'cacheBox' | 'sessions' | 'logBoxConfig'
> {
  mappings: Map<string, Mapping>;
  locations: Set<ModuleMap>;
  stopClasses: Set<unknown>;
  /** By name, where they have one. */
  listeners: Map<unknown, Listener>;
  namespaces: Map<string, CustomDsl>;
  scopes: Map<string, CustomScope>;
}

export const emptyConfiguration = (): Configuration => ({
  mappings: new Map(),
  locations: new Set(),
  stopClasses: new Set(),
  listeners: new Map(),
  namespaces: new Map(),
  scopes: new Map(),
});
