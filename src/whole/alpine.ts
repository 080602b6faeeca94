// The plugin with every feature that an Alpine component can need.
import { plugin as corePlugin } from '../core/alpine/plugin.js';
import { use } from '../core/use.js';
import { directives } from '../features/directives/index.js';
import { alpineHints } from '../features/hints/index.js';
import { layout } from '../features/layout/index.js';
import { placeholders } from '../features/placeholders/index.js';
import { printing } from '../features/printing/index.js';
import { importRecovery } from '../features/recovery/index.js';
import { replay } from '../features/replay/index.js';

export const useWithAlpine = () =>
  use(directives, alpineHints, layout, placeholders, printing, importRecovery, replay);

/** The Alpine plugin. Installing it twice does nothing more. */
export const plugin = (instance: object): void => {
  useWithAlpine();
  corePlugin(instance);
};
