import type { Stop } from '../strategy/stop.js';
import type { Fire } from '../strategy/types.js';

export interface TriggerContext {
  /** The element that waits. For `when` without one, the page's root element. */
  element: Element;
  /** The text between the brackets, trimmed and unquoted. Empty when there is none. */
  argument: string;
}

/** Calls `fire` when its condition holds, and returns the way to stop watching for it. */
export type Trigger = (fire: Fire, context: TriggerContext) => Stop | void;
