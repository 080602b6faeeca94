import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };
const ROOT = new URL('../../../', import.meta.url);

/** Livewire's own client. The installed one is 3.4, and the variable may name another. */
export const STOCK_PATH =
  process.env.BIDE_STOCK_CLIENT ??
  new URL('node_modules/adonisjs-livewire/build/assets/livewire.js', ROOT);

const PROBE = ['clock.js', 'probe.js']
  .map((name) => readFileSync(new URL(name, import.meta.url)))
  .join('');

const fileFor = (path) => {
  if (path === '/livewire.js') return STOCK_PATH;
  if (/^\/(dist|node_modules)\//.test(path)) return new URL(`.${path}`, ROOT);
};

/** A site on a free port, whose responses a test can set, delay, break and count. */
export const startSite = async () => {
  const routes = new Map([['/probe.js', PROBE]]);
  const gates = new Map();
  const faults = new Map();
  const requests = [];

  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://site');
    requests.push({ pathname, url: request.url, method: request.method, response });
    await gates.get(pathname);
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-type', TYPES[extname(pathname)] ?? 'text/html; charset=utf-8');

    const fault = faults.get(pathname);
    if (fault && fault.times-- > 0) return response.writeHead(fault.status).end();
    const route = routes.get(pathname);
    if (typeof route === 'function') return route(response, request);
    const body = route ?? (await readFile(fileFor(pathname) ?? '').catch(() => undefined));
    response.writeHead(body === undefined ? 404 : 200).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    serve: (files) => Object.entries(files).forEach(([path, body]) => routes.set(path, body)),
    fail: (path, times = Infinity, status = 500) => faults.set(path, { times, status }),
    /** Holds back the responses for a path until the function it returns is called. */
    hold(path) {
      let release;
      gates.set(path, new Promise((resolve) => (release = resolve)));
      return release;
    },
    hasFaults: () => faults.size > 0,
    hasHeld: () => gates.size > 0,
    requests: (path) => requests.filter(({ pathname }) => pathname === path),
    count: (path) => requests.filter(({ pathname }) => pathname === path).length,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
};
