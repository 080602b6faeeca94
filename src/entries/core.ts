import '../core/island/events.js';

export { load } from '../core/island/load.js';
export { configure } from '../core/plain/configure.js';
export { start } from '../core/plain/start.js';
export { defineStrategy } from '../core/triggers/registry.js';
export { when } from '../core/triggers/when.js';
export { use } from '../core/use.js';

export type { Failure } from '../core/island/island.js';
export type { StrategyError } from '../core/language/types.js';
export type { Settings } from '../core/network/settings.js';
export type { Mount, MountContext } from '../core/plain/mount.js';
export type { Trigger, TriggerContext } from '../core/triggers/types.js';
export type { WhenOptions } from '../core/triggers/when.js';
export type { Stop } from '../support/stop.js';
