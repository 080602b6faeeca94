import { closestIsland, type Adapter } from '../island/island.js';
import { load } from '../island/load.js';
import { scan, watch } from '../island/watch.js';
import { defineStrategy } from '../triggers/registry.js';
import { createAdapter } from './adapter.js';
import { offerSource, options, setAlias, setSource } from './components.js';
import { installGate } from './gate.js';
import { Alpine, useAlpine } from './instance.js';
import type { AlpineApi, AsyncOptions } from './types.js';

let adapter: Adapter | undefined;

/** The Alpine plugin. Installing it twice does nothing more. */
export const plugin = (instance: object): void => {
  if ((useAlpine(instance) as Partial<AlpineApi>).asyncLoad) return;

  Alpine.asyncLoad = load;
  Alpine.asyncData = setSource;
  Alpine.asyncUrl = offerSource;
  Alpine.asyncAlias = setAlias;
  Alpine.asyncStrategy = defineStrategy;
  Alpine.asyncOptions = (changes) => Object.assign(options, changes);
  Alpine.asyncOptions((window as { AsyncAlpineOptions?: AsyncOptions }).AsyncAlpineOptions);

  Alpine.magic('trigger', (element) => closestIsland(element)?.trigger);

  installGate((element) => {
    // The page may change Alpine's prefix until Alpine starts, so the watch begins no earlier.
    if (!adapter) {
      watch(document, (adapter = createAdapter()));
      // Alpine spends next to nothing on an element that is held before it gets there.
      scan(document.body, adapter);
    }
    scan(element, adapter);
  });

  document.dispatchEvent(new Event('async-alpine:init'));
};
