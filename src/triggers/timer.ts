import type { Stop } from '../strategy/stop.js';
import type { Trigger } from './types.js';

export const after = (callback: () => void, milliseconds?: number): Stop => {
  const id = setTimeout(callback, milliseconds);
  return () => clearTimeout(id);
};

export const timer: Trigger = (fire, { argument }) =>
  after(fire, argument ? parseFloat(argument) * (/\ds/i.test(argument) ? 1000 : 1) : 2000);
