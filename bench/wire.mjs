// Measures the wire host beside a bare JSON echo on the same server, and its memory.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { summarise } from './measures.mjs';

const [ROUNDS, PER_ROUND, CONNECTIONS] = [10, 10_000, 16];
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

const withServer = async (measure) => {
  const folder = mkdtempSync(join(tmpdir(), 'bide-bench-'));
  const execArgv = ['--expose-gc'];
  const server = fork(new URL('wire-server.mjs', import.meta.url), [folder], { execArgv });
  const [port] = await once(server, 'message');
  const agent = new Agent({ keepAlive: true });
  const post = async (path, body = '', type = 'application/json') => {
    const headers = { 'content-type': type };
    const sent = request({ port, host: '127.0.0.1', path, method: 'POST', agent, headers });
    if (typeof body === 'string') sent.end(body);
    else await pipeline(body, sent);
    const [response] = await once(sent, 'response');
    if (response.statusCode !== 200) throw Error(await text(response));
    return text(response);
  };
  try {
    const snapshot = /wire:snapshot="(.*?)"/.exec(await post('/page'))[1].replaceAll('&quot;', '"');
    const bodyOf = (method, ...params) =>
      JSON.stringify({
        components: [
          { snapshot, updates: { note: 'ripe' }, calls: [{ path: '', method, params }] },
        ],
      });
    await measure({ post, bodyOf, usage: async () => JSON.parse(await post('/usage')) });
  } finally {
    agent.destroy();
    server.kill();
    rmSync(folder, { recursive: true });
  }
};

await withServer(async ({ post, bodyOf, usage }) => {
  const body = bodyOf('add', 1);
  /** Requests for each second of the server's own CPU time, which the client's pace cannot sway. */
  const rateOf = async (path) => {
    const before = await usage();
    let left = PER_ROUND;
    const connection = async () => {
      while (left-- > 0) await post(path, body);
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, connection));
    const after = await usage();
    return { rate: PER_ROUND / (after.cpu - before.cpu), heap: after.heapUsed };
  };
  const rounds = [];
  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push({ echo: await rateOf('/echo'), update: await rateOf('/wire/update') });
  }
  const spread = (pick, digits) => {
    const { low, median, high } = summarise(rounds.slice(1).map(pick));
    return `${median.toFixed(digits)} (${low.toFixed(digits)}–${high.toFixed(digits)})`;
  };
  console.log(`echoes a second: ${spread(({ echo }) => echo.rate)}`);
  console.log(`updates a second: ${spread(({ update }) => update.rate)}`);
  console.log(`ratio: ${spread(({ echo, update }) => update.rate / echo.rate, 2)}`);
  const [first, last] = [rounds[0], rounds.at(-1)].map(({ update }) => megabytes(update.heap));
  console.log(`heap: ${first}, and ${last} after ${ROUNDS * PER_ROUND} more updates`);
});

await withServer(async ({ post, bodyOf, usage }) => {
  const { components } = JSON.parse(
    await post('/wire/update', bodyOf('_startUpload', 'file', [], false)),
  );
  const chunk = crypto.getRandomValues(new Uint8Array(2 ** 16));
  function* gigabyte() {
    yield '--edge\r\nContent-Disposition: form-data; name="files[]"; filename="big"\r\n\r\n';
    for (let count = 0; count < 2 ** 14; count++) yield chunk;
    yield '\r\n--edge--\r\n';
  }
  const before = await usage();
  const { url } = components[0].effects.dispatches[0].params;
  await post(url, gigabyte(), 'multipart/form-data; boundary=edge');
  console.log(`a 1 GB upload adds at most ${megabytes((await usage()).peak - before.rss)}`);
});
