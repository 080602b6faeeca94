// Where the host's routes are: for the server that calls it, and for visitors.
import { Mistake } from './errors.js';

const ANY_ORIGIN = 'http://localhost';

const pathOf = (address: string) => new URL(address, ANY_ORIGIN).pathname.replace(/\/$/, '');

// No path of the host's is this long, and normalising a long run of accents takes quadratic time.
const LONGEST_PATH = 2000;

/** Clients and proxies differ in what they encode, and how. */
const decoded = (path: string) => {
  try {
    return path.includes('%') && path.length < LONGEST_PATH ? decodeURI(path).normalize() : path;
  } catch {
    return path;
  }
};

export const createRoutes = (base: string, publicUrl?: string) => {
  if (publicUrl !== undefined && !/^(https?:\/\/[^/?#]|\/(?!\/))[^?#]*$/i.test(publicUrl)) {
    throw new Mistake(
      `expected a publicUrl such as https://example.com/app/wire, not "${publicUrl}"`,
    );
  }
  const publicPath = pathOf(publicUrl ?? (base || '/'));
  const prefixes = [pathOf(base || '/'), publicPath].map(decoded);
  return {
    publicPath,
    publicOrigin: publicUrl?.startsWith('/') === false ? new URL(publicUrl).origin : undefined,
    /** The last part of a request's path, if the rest is where the routes are. */
    routeOf: (url: string) => {
      const [, path = ''] = /^[^/]*\/\/[^/]*([^?#]*)/.exec(url) ?? [];
      const split = path.lastIndexOf('/');
      return prefixes.includes(decoded(path.slice(0, split))) ? path.slice(split) : '';
    },
  };
};
