/** A method call, as it is posted. */
export interface Call {
  path: '';
  method: string;
  params: unknown[];
}

/** New values by dotted path. A key or an index that has gone has the value `__rm__`. */
export type Updates = Record<string, unknown>;

/** One component's part of an update request. */
export interface Entry {
  /** The exact string that the server last sent. */
  snapshot: string;
  updates: Updates;
  calls: Call[];
}

export interface Dispatch {
  name: string;
  params?: unknown;
  /** For the sender alone. */
  self?: boolean;
  /** For the components of this name alone. */
  to?: string;
  /** Livewire 4's: the same as `to`, the `wire:ref` of one element in the sender, and a selector for some. */
  component?: string;
  ref?: string;
  el?: string;
}

export interface Effects {
  html?: string;
  returns?: unknown[];
  dispatches?: Dispatch[];
  redirect?: string;
  listeners?: string[];
  /** The host's own: this lazy component has failed to mount, while others in the request have not. */
  failure?: { status: number; body: string };
}

/** One component's part of the response. */
export interface Reply {
  snapshot: string;
  effects?: Effects;
}

/** The whole response. */
export interface Payload {
  components: Reply[];
  /** By key, the markup of the `@assets` that the replies need. */
  assets?: MapOf<string>;
}

/** An empty map travels as `[]`. */
export type MapOf<Value> = Record<string, Value> | [];

export interface Memo {
  /** The host's own: by property, the 422 that an upload under way is expected to get. */
  objections?: [property: string, body: string][];
  /** The host's own: the declared paths that have been deleted from the data. Older snapshots lack it. */
  deleted?: string[];
  id: string;
  name: string;
  children: MapOf<[tag: string, id: string]>;
  errors: MapOf<string[]>;
  isolate?: boolean;
  lazyLoaded?: boolean;
  lazyIsolated?: boolean;
  /** Livewire's: the page that it was mounted on. */
  path?: string;
  /** Livewire's: the names of its reactive props. */
  props?: string[];
  /** Livewire's: for each path of its parent's, the modelable property that stands for it. */
  bindings?: MapOf<string>;
  /** Livewire's: the keys of the `@assets` that it has had. */
  assets?: string[];
  /** Livewire 4's. */
  islands?: unknown[];
}

export interface Snapshot {
  data: Record<string, unknown>;
  memo: Memo;
}
