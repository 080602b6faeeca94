import type { Trigger } from './types.js';

export const savesData = () =>
  (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;

export const saveData: Trigger = (fire, { argument }) => {
  if (!savesData() === /false/i.test(argument)) fire();
};
