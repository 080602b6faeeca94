import { report } from '../../../island/report.js';
import type { Directive } from '../bindings.js';

const DURATION = /^(\d+(?:\.\d+)?)(m?s)?$/;

/** The duration among the modifiers, in ms. */
export const durationOf = ({ modifiers }: Directive) => {
  const [, amount, unit] = modifiers.map((each) => DURATION.exec(each)).find(Boolean) ?? [];
  return amount ? +amount * (unit === 's' ? 1000 : 1) : undefined;
};

/** A typo is reported, and the directive works without it. */
export const checkModifiers = ({ element, name, modifiers }: Directive, ...known: RegExp[]) => {
  for (const modifier of modifiers) {
    if ([DURATION, ...known].some((pattern) => pattern.test(modifier))) continue;
    report(Error(`Bide: wire:${name} has no modifier "${modifier}"`), element);
  }
};
