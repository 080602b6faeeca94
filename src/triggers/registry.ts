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
  eager: [eager, /^$/, 'no argument'],
  immediate: [eager, /^$/, 'no argument'],
  load: [load, /^$/, 'no argument'],
  hover: [hover, /^$/, 'no argument'],
  idle: [idle, /^((\d*\.)?\d+(m?s)?)?$/i, 'ms or s'],
  timer: [timer, /^(\d*\.)?\d+(m?s)?$/i, 'ms or s'],
  visible: [visible, /^(-?(\d*\.)?\d+(px|%)?(\s+|$)){0,4}$/i, 'px or %'],
  media: [media, /./, 'a media query'],
  'save-data': [saveData, /^(true|false)?$/i, 'true or false'],
  event: [event],
  interaction: [interaction],
};

/** Adds a trigger to the language. Define it before any expression that uses it is read. */
export const defineStrategy = (name: string, trigger: Trigger): void => {
  triggers[name.toLowerCase()] = [trigger];
};
