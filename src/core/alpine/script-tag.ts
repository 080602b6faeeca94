import { on } from '../../support/on.js';
import type { Stop } from '../../support/stop.js';
import { plugin } from './plugin.js';
import type { AlpineApi } from './types.js';

export const globalAlpine = () => (window as { Alpine?: AlpineApi }).Alpine;

/** Installs the plugin when Alpine starts. */
export const installWithAlpine = (): Stop =>
  on(document, 'alpine:init', () => {
    const alpine = globalAlpine();
    if (alpine) plugin(alpine);
  });
