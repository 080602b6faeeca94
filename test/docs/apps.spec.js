import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildWithVite, inApp, MAIN } from '../browser/support/bundle.js';
import { CLI } from '../static/site.js';
import { expect, test, textOf, withoutTypes } from './support.js';

/** By the comment on its first line. */
const fileOf = (example) => ({ [/^\/\/ (.*)/.exec(example)[1]]: example });

const buildWithWebpack = async (context) => {
  const { default: webpack } = await import('webpack');
  const stats = await promisify(webpack)({
    context,
    mode: 'production',
    entry: './main.js',
    output: { path: join(context, 'out'), publicPath: '/' },
  });
  expect(stats.toJson()).toMatchObject({ errors: [], warnings: [] });
  const out = join(context, 'out');
  return Object.fromEntries(
    readdirSync(out).map((name) => [`/${name}`, readFileSync(join(out, name))]),
  );
};

test('docs/bundlers.md', async ({ page, open, next, sees }) => {
  test.setTimeout(90_000);
  const markup = next();
  const typed = Object.assign({}, ...[next(), next(), next()].map(fileOf));
  const config = fileOf(next());
  const withPlugin = async (dir) => {
    const { plugins } = (await import(join(dir, 'vite.config.js'))).default;
    return buildWithVite(dir, 'main.ts', plugins);
  };
  const untyped = Object.entries(typed).map(([path, code]) => [
    path.replace('.ts', '.js'),
    withoutTypes(code),
  ]);
  const builds = [
    await inApp({ ...typed, ...config, 'resources/views/a.html': markup }, withPlugin),
    await inApp({ ...Object.fromEntries(untyped), ...fileOf(next()) }, buildWithWebpack),
  ];
  expect(Object.keys(builds[0]).join()).toContain('bide-head-start');
  for (const files of builds) {
    await open(MAIN, markup, { files });
    await sees('[$("[data-bide]").textContent, errors]').toEqual([
      expect.stringMatching(/\d:\d\d/),
      [],
    ]);
    await page.click('button');
    await sees('[$("button").textContent, errors]').toEqual(['1', []]);
  }
});

// For each recipe: its plugins, a component that logs when it is unmounted, and its server rendering.
const FRAMEWORKS = [
  {
    plugins: async () => [],
    'Counter.tsx': `import { useEffect, useState } from 'react';
      export default ({ start }) => {
        const [count, setCount] = useState(start);
        useEffect(() => () => log.push('unmounted'), []);
        return <button onClick={() => setCount(count + 1)}>{count}</button>;
      }`,
    'server.jsx': `import { renderToString } from 'react-dom/server'; import Counter from './Counter';
      export default renderToString(<Counter start={5} />)`,
  },
  {
    plugins: async () => [(await import('@vitejs/plugin-vue')).default()],
    'Counter.vue': `<script setup>
      import { onUnmounted, ref } from 'vue';
      const props = defineProps(['start']);
      const count = ref(props.start);
      onUnmounted(() => log.push('unmounted'));
      </script><template><button @click="count++">{{ count }}</button></template>`,
    'server.jsx': `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import Counter from './Counter.vue';
      export default await renderToString(createSSRApp(Counter, { start: 5 }))`,
  },
  {
    plugins: async () => [
      (await import('@sveltejs/vite-plugin-svelte')).svelte({ configFile: false }),
    ],
    'Counter.svelte': `<script>
      let { start: count } = $props();
      $effect(() => () => log.push('unmounted'));
      </script><button onclick={() => count++}>{count}</button>`,
    'server.jsx': `import { render } from 'svelte/server'; import Counter from './Counter.svelte';
      export default render(Counter, { props: { start: 5 } }).body`,
  },
];

const renderOnServer = async (root, plugins) => {
  const { build } = await import('vite');
  await build({
    root,
    plugins,
    configFile: false,
    logLevel: 'error',
    build: { ssr: 'server.jsx' },
  });
  return (await import(pathToFileURL(join(root, 'dist/server.js')))).default;
};

test('docs/frameworks.md', async ({ page, site, open, next, sees }) => {
  test.setTimeout(120_000);
  const markup = next();
  // As the page that it links to has it.
  const [naming] = /^configure\(.*glob.*$/m.exec(textOf('docs/bundlers.md'));
  const main = `import { configure, start } from 'bide'; ${naming} start()`;
  for (const { plugins, ...sources } of FRAMEWORKS) {
    const [html, files] = await inApp(
      { ...sources, ...fileOf(next()), 'main.js': main },
      async (dir) => [
        await renderOnServer(dir, await plugins()),
        await buildWithVite(dir, 'main.js', await plugins()),
      ],
    );
    const release = site.hold(Object.keys(files).find((path) => path.includes('counter')));
    await open(MAIN, markup.replace('<button>5</button>', html), { files });
    await page.evaluate('window.served = $("button")');
    await page.click('button');
    release();
    await sees('[served.isConnected, served.textContent, errors]').toEqual([true, '6', []]);
    await page.evaluate('$("div").remove()');
    await sees('log').toEqual(['unmounted']);
  }
});

test('docs/check.md', async ({ project, next }) => {
  const cwd = project({
    'templates/home.html': '<!doctype html>\n\n<div x-data="chart" x-load="visble && idle"></div>',
  });
  const { stdout, status } = spawnSync(next().replace('npx bide', `node "${CLI}"`), {
    cwd,
    shell: true,
    encoding: 'utf8',
  });
  expect([stdout, status]).toEqual([next(), 1]);
});
