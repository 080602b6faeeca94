import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { assertOutBy } from '../static/output/paths.js';
import { findSitemap, SITEMAP } from '../static/site/sitemap.js';
import { messageOf } from '../support/errors.js';
import { check, readCheckCommand } from './check/command.js';
import { startDev } from './dev/server.js';
import { guardedBuild, type SiteOptions } from './guarded-build.js';
import { printFaults, printSummary, progressPrinter } from './report.js';

const HELP = `Usage: bide build [dir] [options]   writes the site in dir as plain files
       bide dev [dir] [options]     serves it on localhost, and reloads on change
       bide check [paths] [options] finds mistakes in the expressions in templates

dir holds ${SITEMAP}, and defaults to the working directory, as do the paths.

  --out <folder>   build: where to write. Default: out, in dir
  --port <number>  dev: where to listen. Default: 3000
  --base <path>    the sub-path that the site is served under. Default: /
  --out-by <key>   what names a page's folder: url or render-id. Default: url
  --strict         make any warning an error
  --timeout <s>    how long the site's code may take, or 0 for no limit.
                   Default: 600 while it waits, and 60 for a loop
  --format <name>  check: text or json. Default: text
  --trigger <name> check: a trigger that your pages define. May be repeated
  -h, --help       show this

Exit codes: 0 for success, 1 for a failed build or a finding, 2 for a bad command.`;

const readCommand = (args: string[]) => {
  if (args.includes('--help') || args.includes('-h')) return { command: 'help' } as const;
  if (args[0] === 'check') return readCheckCommand(args.slice(1));
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: text,
      port: text,
      base: text,
      'out-by': text,
      timeout: text,
      strict: { type: 'boolean' },
    },
  });
  const [command, dir = '.', extra] = positionals;
  const { out, port = '3000', base, strict, timeout, 'out-by': outBy = 'url' } = values;
  if (command !== 'build' && command !== 'dev')
    throw Error(`expected build, dev or check${command ? `, not "${command}"` : ''}`);
  if (extra) throw Error(`expected one folder, not also "${extra}"`);
  if (command === 'build' ? values.port : out)
    throw Error(`bide ${command} takes no --${out && command === 'dev' ? 'out' : 'port'}`);
  assertOutBy(outBy);
  if (!/^\d+$/.test(port) || +port > 65535)
    throw Error(`expected a number for --port, not "${port}"`);
  if (timeout !== undefined && !/^\d+(\.\d+)?$/.test(timeout))
    throw Error(`expected a number of seconds for --timeout, not "${timeout}"`);
  const options = {
    dir: resolve(dir),
    out: out && resolve(out),
    base,
    strict,
    outBy,
    timeout: timeout === undefined ? undefined : Number(timeout) * 1000,
  } satisfies SiteOptions;
  return { command, options, port: +port } as const;
};

const buildOnce = (options: SiteOptions) =>
  guardedBuild(
    { ...options, onProgress: progressPrinter() },
    {
      onSlow: console.error,
      onEnd(outcome) {
        printFaults(outcome);
        if (outcome.failure === undefined) printSummary(outcome);
      },
    },
  );

/** Runs the `bide` command, and resolves to its exit code when it is over. */
export const main = async (args: string[]): Promise<number> => {
  let request;
  try {
    request = readCommand(args);
  } catch (error) {
    console.error(`error: ${messageOf(error)}\n\n${HELP}`);
    return 2;
  }
  try {
    if (request.command === 'help') {
      console.log(HELP);
    } else if (request.command === 'check') {
      return check(request);
    } else if (request.command === 'build') {
      findSitemap(request.options.dir);
      return await buildOnce(request.options);
    } else {
      findSitemap(request.options.dir);
      const dev = await startDev(request.options, request.port);
      console.log(`Serving ${dev.url}`);
      await new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
      await dev.stop();
    }
    return 0;
  } catch (error) {
    console.error(`error: ${messageOf(error)}`);
    return 1;
  }
};
