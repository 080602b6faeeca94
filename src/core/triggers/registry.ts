import { shared } from '../record.js';
import { eager } from './eager.js';
import { event } from './event.js';
import { hover } from './hover.js';
import { idle } from './idle.js';
import { interaction } from './interaction.js';
import { load } from './load.js';
import { media } from './media.js';
import { saveData } from './save-data.js';
import { timer } from './timer.js';
import type { Trigger, TriggerDefinition } from './types.js';
import { visible } from './visible.js';

/** The built-in triggers, and the page's own. */
export const triggers = /* @__PURE__ */ shared(
  'triggers',
  () =>
    new Map<string, TriggerDefinition>(
      Object.entries({
        eager,
        immediate: eager,
        load,
        hover,
        idle,
        timer,
        visible,
        media,
        'save-data': saveData,
        event,
        interaction,
      }),
    ),
);

/** Adds a trigger to the language. Define it before any expression that uses it is read. */
export const defineStrategy = (name: string, trigger: Trigger): void => {
  triggers().set(name.toLowerCase(), { arm: trigger });
};
