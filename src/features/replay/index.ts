// Tells a component, at its start, all that the visitor did in it before.
import type { Feature } from '../../core/use.js';
import { holdInput } from './hold.js';

export const replay: Feature = {
  name: 'replay',
  holdInput: (_, island, { roots }) => holdInput(island, roots),
};
