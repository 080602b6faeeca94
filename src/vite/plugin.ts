import type { Plugin } from 'vite';
import { check } from './check.js';
import { development } from './development.js';
import { headStart } from './head-start.js';

export interface BideOptions {
  /** Files and folders of templates to check, from Vite's root. Vite's own pages are always checked. */
  check?: string | string[];
  /** Adds the inspector, in development only. Default: false. */
  inspector?: boolean;
}

/** The Vite plugin. */
export const bide = (options: BideOptions = {}): Plugin[] => {
  const { check: paths = [], inspector = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw new Error(`Bide: expected the option check or inspector, not "${unknown}"`);
  return [check([paths].flat()), development(inspector), headStart()];
};
