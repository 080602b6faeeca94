// Takes account of where an element is: in a shadow root, in a scrolling pane, in view or out of it.
import type { Feature } from '../../core/use.js';
import { arm } from './arm.js';
import { change, path } from './openers.js';
import { install } from './shadow-alpine.js';
import { scan } from './shadow-watch.js';
import { parse } from './triggers.js';
import { runSlice, schedule } from './turns.js';

/** The part that needs no lazy element. */
export const layoutOfTriggers: Feature = { name: 'layout', parse };

/** The part that holds a click on what `interaction(#id)` names. */
export const layoutOfOpeners: Feature = { name: 'layout', parse, change, path };

export const layout: Feature = {
  name: 'layout',
  parse,
  arm,
  scan,
  install,
  schedule,
  runSlice,
  change,
  path,
};
