import type { Vocabulary } from '../strategy/types.js';
import { eager } from './eager.js';
import { event } from './event.js';
import { hover } from './hover.js';
import { idle } from './idle.js';
import { interaction } from './interaction.js';
import { load } from './load.js';
import { media } from './media.js';
import { saveData } from './save-data.js';
import { timer } from './timer.js';
import type { Trigger } from './types.js';
import { visible } from './visible.js';

export const triggers: Vocabulary<Trigger> = {
  eager: [eager, /^$/],
  immediate: [eager, /^$/],
  load: [load, /^$/],
  hover: [hover, /^$/],
  idle: [idle, /^((\d*\.)?\d+(m?s)?)?$/i],
  timer: [timer, /^(\d*\.)?\d+(m?s)?$/i],
  visible: [visible, /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){0,4}$/i],
  media: [media, /./],
  'save-data': [saveData, /^(true|false)?$/i],
  event: [event, /^/],
  interaction: [interaction, /^/],
};

/** Adds a trigger to the language. Define it before any expression that uses it is read. */
export const defineStrategy = (name: string, trigger: Trigger): void => {
  triggers[name.toLowerCase()] = [trigger, /^/];
};
