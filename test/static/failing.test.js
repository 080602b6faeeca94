// A site's code that hangs, throws or ends the process.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { built, tempSite } from './built.js';
import { bide, CLI, entry, source, withQuickClock } from './site.js';

const HANDLER = 'page /b: handler (src/handlers/Data.ts)';
const NEVER = 'new Promise(() => {})';
const NEVER_WITH_TIMER = 'new Promise(() => setInterval(() => {}, 100))';

const withHandler = (code) => ({
  pages: [entry(), entry([], { url: '/b', dataHandler: 'Data' })],
  files: { 'src/handlers/Data.ts': `export default ${code}` },
});

const failureOf = (site, ...flags) => {
  const dir = tempSite(site);
  const { status, stderr } = bide('build', dir, ...flags);
  expect([status, existsSync(join(dir, 'out'))]).toEqual([1, false]);
  return stderr;
};

test.each([
  [withHandler(`() => ${NEVER}`), HANDLER],
  [{ widgets: { Box: `() => ${NEVER}` } }, 'page /: widget "Box" (src/widgets/Box.tsx)'],
  [
    {
      widgets: {
        Box: source('() => <Dynamic id="d"><In /></Dynamic>', `const In = async () => ${NEVER}`),
      },
    },
    'page /: widget "Box" (src/widgets/Box.tsx)',
  ],
  [
    { files: { 'src/layouts/Main.tsx': source(`() => ${NEVER}`) } },
    'page /: layout (src/layouts/Main.tsx)',
  ],
  [
    { files: { 'src/handlers/CommonHandler.ts': `export default () => ${NEVER}` } },
    'handler (src/handlers/CommonHandler.ts)',
  ],
  [withHandler(`await ${NEVER}`), 'src/handlers/Data.ts, as it loaded'],
])('code that nothing can settle fails at once %#', (site, place) => {
  expect(failureOf(site)).toBe(
    `error: ${place}: it never finishes, since nothing is left to settle its promise\n`,
  );
});

/** Builds with a quick clock, in which the handler's `skip(s)` passes so many seconds at once. */
const buildInAHurry = (speed, handler, ...flags) => {
  const skip = `const now = performance.now; let skipped = 0; performance.now = () => now() + skipped;
    const skip = (seconds) => { skipped += seconds * 1000 };
    const pause = () => new Promise((resolve) => setTimeout(resolve, 600));`;
  const dir = tempSite(withHandler(`async () => { ${skip} await pause(); ${handler} }`));
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'build', dir, ...flags], {
    encoding: 'utf8',
    env: withQuickClock(speed),
  });
  const lines = stderr.split('\n');
  return {
    status,
    lines,
    faults: [...new Set(lines.filter((line) => /^(warning|error):/.test(line)))],
  };
};

const LONG_WAIT = `warning: ${HANDLER}: it has kept the build waiting for 60 s. The limit is 600 s, or what --timeout says`;
const unfinishedIn = (seconds) =>
  `error: ${HANDLER}: it has not finished in ${seconds} s. If it needs longer, raise --timeout`;

test('code that keeps the build waiting is named while it is slow, and at the limit', () => {
  const handler = `skip(6); await pause(); skip(70); await ${NEVER_WITH_TIMER}`;
  const { status, lines, faults } = buildInAHurry(1, handler, '--timeout', '70');
  expect([status, faults]).toEqual([1, [unfinishedIn(70)]]);
  expect(lines[0]).toMatch(
    /^Still waiting after \d s for page \/b: handler \(src\/handlers\/Data.ts\)$/,
  );
});

test.each([
  [50, [], 0, []],
  [65, [], 0, [LONG_WAIT]],
  [590, [], 0, [LONG_WAIT]],
  [600, [], 1, [unfinishedIn(600)]],
  [6000, ['--timeout', '0'], 0, []],
])('a wait of %i s, with the flags %j, exits with %i', (seconds, flags, status, faults) => {
  expect(buildInAHurry(1, `skip(${seconds}); await pause()`, ...flags)).toMatchObject({
    status,
    faults,
  });
});

test('by default, a loop is stopped at 60 s', () => {
  const { status, faults } = buildInAHurry(30, 'for (;;);');
  expect([status, faults.at(-1)]).toEqual([1, expect.stringContaining(unfinishedIn(60))]);
});

test.each([
  [
    'some work after a long wait',
    1,
    'skip(65); await pause(); for (const end = Date.now() + 2500; Date.now() < end; );',
  ],
  [
    'a wait that blocks the thread',
    30,
    'require("node:child_process").execSync("sleep 3"); await pause()',
  ],
])('%s is not taken for a loop', (_, speed, handler) => {
  expect(buildInAHurry(speed, handler)).toMatchObject({ status: 0, faults: [LONG_WAIT] });
});

test('build() lists the warning of a long wait', async () => {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() * 100);
  onTestFinished(() => clock.mockRestore());
  const slow = withHandler('() => new Promise((resolve) => setTimeout(resolve, 1200))');
  expect((await built(slow)).warnings).toContain(LONG_WAIT.replace('warning: ', ''));
});

test('a loop that never ends is named, with its line', () => {
  const stderr = failureOf(withHandler('() => {\n  for (;;);\n}'), '--timeout', '2');
  expect(stderr).toMatch(
    /^error: page \/b: handler .*: it has not finished in 2 s.* \(at src\/handlers\/Data.ts:2:\d+\)\n$/,
  );
});

test('build() takes the limit in ms, and 0 for none', async () => {
  await expect(built(withHandler(`() => ${NEVER}`), { timeout: 1000 })).rejects.toThrow(
    `${HANDLER}: it has not finished in 1 s`,
  );
  const slow = withHandler('() => new Promise((resolve) => setTimeout(resolve, 600))');
  expect((await built(slow, { timeout: 0 })).pages).toHaveLength(2);
  await expect(built(slow, { timeout: -1 })).rejects.toThrow('a number of ms for timeout');
});

test.each([
  [
    '() => process.exit(0)',
    `${HANDLER}: the site's code ended the process (at src/handlers/Data.ts:1:`,
  ],
  [
    '() => { Promise.reject(Error("stray")) }',
    `${HANDLER}: nothing caught this error: stray (at src/handlers/Data.ts:1:`,
  ],
  [
    '() => new Promise(() => setTimeout(() => { throw { code: 7 } }))',
    `${HANDLER}: nothing caught this error: { code: 7 }`,
  ],
])('%s fails the command', (code, message) => {
  expect(failureOf(withHandler(code))).toContain(`error: ${message}`);
});

test.each([
  ['throw Error("oops")', 'oops (at src/parts/Card.tsx:4:9)'],
  ['await 1; null.a', "Cannot read properties of null (reading 'a') (at src/parts/Card.tsx:4:"],
  ['JSON.parse("{")', '(at src/parts/Card.tsx:4:8)'],
  ['fail()', 'from a package (at src/parts/Card.tsx:4:3)'],
  ['import.meta.url; throw Error("oops")', 'oops (at src/parts/Card.tsx:4:26)'],
  ['const Gone = undefined; return <Gone />', 'imported (at src/parts/Card.tsx:4:34)'],
  ['throw { status: 404, body: { a: 1 } }', '{ status: 404, body: { a: 1 } }'],
  ['throw Object.create(null)', '[Object: null prototype] {}'],
  ['throw null', 'null'],
  ['throw Symbol("s")', 'Symbol(s)'],
  ['throw Error("fetch failed", { cause: Error("refused") })', 'fetch failed: refused (at'],
  ['throw new RangeError()', 'RangeError (at'],
])('%s in an imported component is told plainly', async (code, message) => {
  const { message: told } = await built({
    widgets: { Box: source('() => <Card />', 'import { Card } from "../parts/Card"') },
    files: {
      'src/parts/Card.tsx': `import { fail } from 'kit';\ninterface Unused {}
export const Card = async () => {\n  ${code}\n}`,
      'node_modules/kit/index.js': 'exports.fail = () => { throw Error("from a package") }',
    },
  }).catch((error) => error);
  expect(told).toContain('page /: widget "Box" (src/widgets/Box.tsx): ');
  expect(told).toContain(message);
});

test('a warning that many pages have is printed once, with a count', async () => {
  const site = {
    widgets: {
      Box: '() => <Preload />',
      Own: '({ data }) => <Script id="s">{() => data}</Script>',
    },
    pages: Array.from({ length: 1001 }, (_, index) =>
      entry([{ id: `box-${index}`, type: 'Box' }, ...(index === 5 ? ['Own'] : [])], {
        url: `/${index}`,
        ...(index % 2 && { metaData: {} }),
      }),
    ),
  };
  const warningsIn = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('page /'));
  const dir = tempSite(site);
  const lines = warningsIn(bide('build', dir));
  expect(lines).toEqual([
    expect.stringMatching(/^warning: page \/1: .*"metaData".* \(the first of 500 pages\)$/),
    expect.stringMatching(/^warning: page \/0: .*no href \(the first of 1,001 pages\)$/),
    expect.stringMatching(/^warning: page \/5: .*Pass it in options$/),
  ]);
  expect(warningsIn(bide('build', dir, '--strict'))).toHaveLength(3);
});
