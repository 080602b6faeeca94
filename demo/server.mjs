import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { startWireDemo } from './wire.mjs';

const FOLDERS = {
  '/dist/': '../dist',
  '/vendor/alpine/': '../node_modules/alpinejs/dist',
  '/vendor/async-alpine/': '../node_modules/async-alpine/dist',
  '/vendor/chart/': '../node_modules/chart.js/dist',
  '/site/': 'site/out',
  '/': 'public',
};

/** Serves the demo on localhost. Resolves to its URL and the way to stop it. */
export const serveDemo = async (port) => {
  const mounts = Object.entries(FOLDERS).map(([prefix, folder]) => [
    prefix,
    sirv(fileURLToPath(new URL(folder, import.meta.url)), { dev: true }),
  ]);

  const wire = startWireDemo();
  let flakyRequests = 0;
  const server = createServer(async (request, response) => {
    if (/^\/wire(\/|\.html|$)/.test(request.url)) return wire.serve(request, response);
    // Two examples need a bad network. The first try and its three retries fail, then one passes.
    if (request.url.startsWith('/components/slow.js')) await delay(2000);
    if (request.url.startsWith('/components/flaky.js') && ++flakyRequests % 5) {
      return response.writeHead(503).end();
    }
    const [prefix, serve] = mounts.find(([each]) => request.url.startsWith(each)) ?? mounts.at(-1);
    request.url = request.url.slice(prefix.length - 1);
    serve(request, response);
  });

  await new Promise((resolve, reject) =>
    server.on('error', reject).listen(port, '127.0.0.1', resolve),
  ).catch((error) => {
    wire.stop();
    throw error;
  });
  return {
    url: `http://localhost:${server.address().port}/`,
    stop() {
      server.closeAllConnections();
      server.close();
      wire.stop();
    },
  };
};
