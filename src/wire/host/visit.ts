import type { Resolver } from '../../inject/types.js';
import type { Catalog } from './catalog.js';
import type { Signer } from './signer.js';
import type { Uploads } from './uploads/uploads.js';

/** What the host has for one request, or one call of `wire`. */
export interface Visit {
  catalog: Catalog;
  signer: Signer;
  uploads: Uploads;
  maxBodySize: number;
  onError: (error: unknown) => void;
  request?: Request;
  /** How many components have been rendered inside one of their own name. */
  repeats: number;
  /** The injector's view for this visitor. Throws if the host has no injector. */
  services(): Promise<Resolver>;
}
