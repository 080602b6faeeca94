import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { createHost } from 'bide/wire/host';
import { application } from './public/wires/application.js';

// In the page, `<!-- wire Name expression -->` stands for a component.
const SLOT = /<!-- wire (\w+) ?(.*?) -->/g;

/** The server's side of the wire page. Stopping deletes the photos that were saved. */
export const startWireDemo = () => {
  const folder = mkdtempSync(join(tmpdir(), 'bide-demo-'));
  const host = createHost({
    ...application(join(folder, 'photos')),
    // A real server reads this from its environment, so that pages outlive a restart.
    secret: crypto.randomUUID(),
    uploadsStoragePath: join(folder, 'waiting'),
  });

  const renderPage = async () => {
    const template = readFileSync(new URL('public/wire.html', import.meta.url), 'utf8');
    const parts = await Promise.all(
      [...template.matchAll(SLOT)].map(([, name, lazy]) => host.wire(name, { lazy })),
    );
    return new Response(
      template.replace(SLOT, () => parts.shift()),
      { headers: { 'content-type': 'text/html; charset=utf-8' } },
    );
  };

  return {
    serve: getRequestListener(
      (request) => (request.url.includes('/wire/') ? host.fetch(request) : renderPage()),
      { overrideGlobalObjects: false },
    ),
    stop: () => rmSync(folder, { recursive: true, force: true }),
  };
};
