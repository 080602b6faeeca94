// The server that bench/wire.mjs measures, in a process of its own.
import { serve } from '@hono/node-server';
import { createHost, html } from '../dist/wire-host.js';

const Basket = {
  data: () => ({ count: 0, items: ['pear', 'fig', 'plum'], note: '', file: '' }),
  actions: {
    add(amount) {
      this.data.count += amount;
    },
  },
  render() {
    const { count, items } = this.data;
    return html`<div>
      <button wire:click="add(1)">${count}</button><input wire:model="note" />
      <ul>
        ${items.map((item) => html`<li wire:key="${item}">${item}</li>`)}
      </ul>
    </div>`;
  },
};

const host = createHost({
  components: { Basket },
  secret: crypto.randomUUID(),
  uploads: { maxSize: Infinity },
  uploadsStoragePath: process.argv[2],
});

const ROUTES = {
  '/echo': async (request) => Response.json(await request.json()),
  '/page': async () => new Response(await host.wire('Basket')),
  '/usage': () => {
    const { user, system } = process.cpuUsage();
    const peak = process.resourceUsage().maxRSS * 1024;
    globalThis.gc();
    return Response.json({ ...process.memoryUsage(), cpu: (user + system) / 1e6, peak });
  },
};

const fetch = (request) => (ROUTES[/\/\w+$/.exec(request.url)] ?? host.fetch)(request);
serve({ fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => process.send(port));
