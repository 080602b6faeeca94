import { stopAll, type Stop, type Stops } from '../../strategy/stop.js';
import { alpine, type Alpine } from './alpine.js';
import { watchDirectives } from './bindings.js';
import { components, paint } from './component.js';
import { connection, type PageHost } from './connection.js';
import { bindDirective } from './directives/index.js';
import { on } from './listen.js';
import { addWireMagic } from './wire-magic.js';

export interface WireOptions {
  /** Serves the page's components from inside the page. Default: the server does. */
  host?: PageHost;
  /** Makes a bare `wire:model` wait for the next action, as in Livewire 3. Default: false. */
  deferModels?: boolean;
}

// Global, so that two copies on one page cannot both send each action.
const RUNNING = /* @__PURE__ */ Symbol.for('bide.wire');
const page = globalThis as { [RUNNING]?: Stop };

export const isRunning = () => !!page[RUNNING];

/** Brings the page's wire components to life, and takes over from any earlier call. */
export const startWire = ({ host, deferModels }: WireOptions = {}): Stop => {
  page[RUNNING]?.();
  Object.assign(connection, { isOpen: true, host, deferModels });
  if (alpine()) addWireMagic(alpine() as Alpine);
  const paintAll = () => [...components.values()].forEach(paint);
  const stops: Stops = [
    () => (connection.isOpen = false),
    on(document, 'alpine:init', () => addWireMagic(alpine() as Alpine)),
    on(window, 'online', paintAll),
    on(window, 'offline', paintAll),
    watchDirectives(bindDirective),
    () => delete page[RUNNING],
  ];
  return (page[RUNNING] = () => stopAll(stops));
};
