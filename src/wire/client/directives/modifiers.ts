import { report } from '../../../support/report.js';
import { millisecondsIn } from '../../../core/triggers/duration.js';
import type { Directive } from '../directive.js';
import { nameAround } from '../component.js';

const DURATION = /^\d+(\.\d+)?(m?s)?$/;

/** How long `.debounce` and `.throttle` wait if they give no time, in ms. */
export const DEFAULT_PAUSE = 150;

/** The duration among the modifiers, in ms. */
export const durationOf = ({ modifiers }: Directive) => {
  const duration = modifiers.find((each) => DURATION.test(each));
  return duration === undefined ? undefined : millisecondsIn(duration);
};

/** A typo is reported, and the directive works without it. */
export const checkModifiers = ({ element, name, modifiers }: Directive, ...known: RegExp[]) => {
  for (const modifier of modifiers) {
    if ([DURATION, ...known].some((pattern) => pattern.test(modifier))) continue;
    const error = new Error(`Bide: wire:${name} has no modifier "${modifier}"`);
    report(error, element, nameAround(element));
  }
};
