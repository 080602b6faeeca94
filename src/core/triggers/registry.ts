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

const BUILT_IN: Record<string, TriggerDefinition> = {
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
};

const definedByPage = /* @__PURE__ */ shared(
  'triggers',
  () => new Map<string, TriggerDefinition>(),
);

export const triggerNamed = (name: string) => definedByPage().get(name) ?? BUILT_IN[name];

export const allTriggers = () => new Map([...Object.entries(BUILT_IN), ...definedByPage()]);

/** Adds a trigger to the language. Define it before any expression that uses it is read. */
export const defineStrategy = (name: string, trigger: Trigger): void => {
  definedByPage().set(name.toLowerCase(), { arm: trigger });
};
