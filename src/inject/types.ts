/** The type of each mapped name. Add yours with `declare module 'bide/inject'`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it
export interface Services {}

/** Names or DSL strings, by the field that each is to be injected as. */
export type Injections = Record<string, string>;

export type InitArguments = Record<string, unknown>;

export type Logger = Record<'debug' | 'info' | 'warn' | 'error', (...parts: unknown[]) => void>;

/** Puts off a service, and its import, until `get` is called. */
export interface Provider<Instance = unknown> {
  get(initArguments?: InitArguments): Promise<Instance>;
}

/** What a name or a DSL string gives. */
export type InstanceOf<Name, Known = Services> = Name extends keyof Known
  ? Known[Name]
  : Name extends `id:${infer Rest}`
    ? InstanceOf<Rest, Known>
    : Name extends `provider:${infer Rest}`
      ? Provider<InstanceOf<Rest, Known>>
      : Name extends `logbox:${string}`
        ? Logger
        : unknown;

export type Injected<Needs, Known = Services> = {
  [Field in keyof Needs]: InstanceOf<Needs[Field], Known>;
};

export interface Resolver<Known = Services> {
  /** Gets a service by its name or a DSL string. `dsl`, if given, takes the place of the name. */
  getInstance<Name extends (keyof Known & string) | (string & {})>(
    name: Name | undefined,
    initArguments?: InitArguments,
    dsl?: Name,
  ): Promise<InstanceOf<Name, Known>>;
  /** Gets several side by side. `owner` stands for `{this}`, and begins the chain in errors. */
  resolve<const Needs extends Injections>(
    needs: Needs,
    owner?: string,
  ): Promise<Injected<Needs, Known>>;
}

/** The injector as one request sees it. */
export interface Scoped<Known = Services> extends Resolver<Known> {
  /** Destroys the request's own instances. */
  end(): Promise<void>;
}

export interface Injector<Known = Services> extends Resolver<Known> {
  /** `session` is the visitor's id, which the session scope needs. */
  forRequest(session?: string): Scoped<Known>;
  /** Destroys a visitor's instances. */
  endSession(session: string): Promise<void>;
  /** Destroys the instances that the injector keeps, and takes back its registration. */
  shutdown(): Promise<void>;
}
