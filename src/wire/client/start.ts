import { use } from '../../core/use.js';
import { errorHints } from '../../features/hints/index.js';
import { layoutOfTriggers } from '../../features/layout/index.js';
import { printing } from '../../features/printing/index.js';
import { on } from '../../support/on.js';
import { stopAll, type Stop } from '../../support/stop.js';
import { watchDirectives } from './bindings.js';
import { components } from './component.js';
import { connection, type PageHost } from './connection.js';
import { bindDirective } from './directives/index.js';
import { askAll, features, type Feature } from './features.js';
import { paint } from './paint.js';
import { giveWay, hasStockClient, whenStockClientStarts } from './stock-client.js';
import { provideWireMagic } from './wire-magic.js';

export interface WireOptions {
  /** Serves the page's components from inside the page. Default: the server does. */
  host?: PageHost;
  /** Makes a bare `wire:model` wait for the next action, as in Livewire 3. Default: false. */
  deferModels?: boolean;
}

// Outside the record, so that not even copies of different versions both send each action.
const RUNNING = /* @__PURE__ */ Symbol.for('bide.wire');
const page = globalThis as { [RUNNING]?: Stop };

export const isRunning = () => page[RUNNING] !== undefined;

const paintAll = () => components.forEach((component) => paint(component));

export const startClient = ({ host, deferModels }: WireOptions, added: Feature[]): Stop => {
  page[RUNNING]?.();
  use(errorHints, layoutOfTriggers, printing);
  if (hasStockClient()) {
    giveWay();
    // A script that runs again finds this, and does not say it again.
    return (page[RUNNING] = () => delete page[RUNNING]);
  }
  Object.assign(connection, { isOpen: true, host, deferModels });
  features.push(...added);
  const close = () => {
    connection.isOpen = false;
    features.length = 0;
    delete page[RUNNING];
  };
  const stops = [
    close,
    whenStockClientStarts(() => {
      stop();
      giveWay();
    }),
    provideWireMagic(),
    ...askAll((feature) => feature.start?.()),
    on(window, 'online', paintAll),
    on(window, 'offline', paintAll),
    watchDirectives(bindDirective),
  ];
  const stop = () => stopAll(stops);
  page[RUNNING] = stop;
  return stop;
};

/** Brings the page's wire components to life, and takes over from any earlier call. */
export const startWire = (options: WireOptions = {}): Stop => startClient(options, []);
