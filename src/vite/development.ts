// In development there are no chunks, so the script is empty, or is the inspector.
import type { Plugin } from 'vite';
import { HEAD_START, readBuilt } from './built.js';

const ID = `\0${HEAD_START}`;

export const development = (hasInspector: boolean): Plugin => ({
  name: 'bide:development',
  apply: 'serve',
  enforce: 'pre',
  resolveId: (id) => (id === HEAD_START || id === `/${HEAD_START}` ? ID : undefined),
  load(id) {
    if (id === ID) return hasInspector ? readBuilt('inspector.umd.js') : 'export {};';
  },
  transformIndexHtml: {
    // So that Vite adds the base.
    order: 'pre',
    handler: () =>
      hasInspector ? [{ tag: 'script', attrs: { type: 'module', src: `/${HEAD_START}` } }] : [],
  },
});
