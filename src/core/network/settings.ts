import { shared } from '../record.js';
import type { Modules } from './named-modules.js';

/** The part of a `TrustedTypePolicy` that fetched markup and assets need. */
export interface TrustedTypesPolicy {
  createHTML(input: string): unknown;
  createScript(input: string): unknown;
  createScriptURL(input: string): unknown;
}

export interface Settings {
  /** Modules that `data-bide-src` can name. They are added to any that were given before. */
  modules?: Modules;
  /** How often a failed download is tried again. Default: 3. */
  retries?: number;
  /**
   * After so many ms, an unfinished download is an error until it arrives. Default: 20,000 for an
   * element, and no limit for a call such as `loadAssets`.
   */
  timeout?: number;
  /** The CSP nonce for the scripts and styles that Bide adds to the page. */
  nonce?: string;
  /** Passes fetched markup, its scripts and asset URLs where Trusted Types are enforced. */
  trustedTypesPolicy?: TrustedTypesPolicy;
  /** Origins besides the page's own that may serve `data-bide-html`. Default: none. */
  fragmentOrigins?: readonly string[];
}

/** What the page has set. Each reader knows its own default. */
export const settings = /* @__PURE__ */ shared('settings', (): Settings => ({}));
