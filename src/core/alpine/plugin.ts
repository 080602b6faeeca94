import type { Watcher } from '../island/island.js';
import { load } from '../island/load.js';
import { closestIsland } from '../island/registry.js';
import { watch } from '../island/watch.js';
import { checkDirectives } from '../missing.js';
import { installation } from '../page-alpine.js';
import { through, type Points } from '../points.js';
import { defineStrategy } from '../triggers/registry.js';
import { createAdapter } from './adapter.js';
import { catalogue, offerSource } from './components.js';
import { installGate } from './gate.js';
import type { AlpineApi, AsyncAlpine } from './types.js';

let watcher: Watcher | undefined;

/** The page may change Alpine's prefix until Alpine starts, so the watch begins no earlier. */
const scan = (root: Element) => {
  if (!watcher) {
    watcher = watch(createAdapter());
    watcher.scan(document);
  }
  watcher.scan(root);
};

/** Until its feature replaces it, `asyncDirective` only says what it needs. */
const API: Omit<AsyncAlpine, 'asyncDirective'> & { asyncDirective(): void } = {
  asyncData: (name, loader) => catalogue().sources.set(name, loader),
  asyncUrl: offerSource,
  asyncAlias(alias) {
    if (alias && typeof alias === 'object') catalogue().modules.unshift(alias);
    else catalogue().alias = alias;
  },
  asyncDirective: checkDirectives,
  asyncOptions: (changes) => Object.assign(catalogue().options, changes),
  asyncLoad: load,
  asyncStrategy: defineStrategy,
};

const install: Points['install'] = (alpine) => {
  installation().alpine = Object.assign(alpine, API);
  alpine.magic('trigger', (element) => closestIsland(element)?.trigger);
  installGate(scan);
};

/** The Alpine plugin. Installing it twice does nothing more. */
export const plugin = (instance: object): void => {
  const alpine = instance as AlpineApi;
  if (alpine.asyncLoad) return;
  through('install', install, alpine, scan);
  document.dispatchEvent(new Event('async-alpine:init'));
};
