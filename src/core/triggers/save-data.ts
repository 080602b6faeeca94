import type { TriggerDefinition } from './types.js';

/** Only Chromium tells, and unknown counts as not. */
export const savesData = () =>
  Boolean((navigator as { connection?: { saveData?: boolean } }).connection?.saveData);

export const saveData: TriggerDefinition = {
  accepts: /^(true|false)?$/i,
  arm(fire, { argument }) {
    const isNegated = /false/i.test(argument);
    if (savesData() !== isNegated) fire();
  },
};
