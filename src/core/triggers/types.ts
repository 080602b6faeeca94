import type { Fire, Signature } from '../language/types.js';
import type { Stop } from '../../support/stop.js';

export interface TriggerContext {
  /** The element that waits. For `when` without one, the page's root element. */
  element: Element;
  /** The text between the brackets, trimmed and unquoted. Empty when there is none. */
  argument: string;
}

/** Calls `fire` when its condition holds, and returns the way to stop watching for it. */
export type Trigger = (fire: Fire, context: TriggerContext) => Stop | void;

/** For a built-in trigger that takes any argument, or none. Only a page's own has no `accepts`. */
export const ANY_ARGUMENT = /^/;

/** All that there is to know of a trigger. */
export interface TriggerDefinition extends Signature {
  arm: Trigger;
}
