import '../core/island/events.js';

export * from '../gdom/helpers.js';
export { installGDom } from '../gdom/install.js';
export { props } from '../core/plain/props.js';
export { start } from '../whole/plain.js';
export { load } from '../core/island/load.js';
export { loadAssets } from '../features/fragments/assets.js';
export { configure } from '../whole/configure.js';
export { parse, when } from '../whole/language.js';
export { defineStrategy } from '../core/triggers/registry.js';

export type { GDom } from '../gdom/install.js';
export type { ResourceOptions } from '../gdom/resources.js';
export type { Mount, MountContext } from '../core/plain/mount.js';
export type { Failure } from '../core/island/island.js';
export type { Settings } from '../core/network/settings.js';
export type { Stop } from '../support/stop.js';
export type { Combination, Condition, Strategy, StrategyError } from '../core/language/types.js';
export type { Trigger, TriggerContext } from '../core/triggers/types.js';
export type { WhenOptions } from '../core/triggers/when.js';
