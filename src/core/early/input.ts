import type { EarlyInput, Island } from '../island/island.js';
import { through } from '../points.js';

/** Keeps what the visitor does while an island loads. `early` is what its own kind adds to that. */
export const holdInput = (island: Island, early: EarlyInput = {}) =>
  through('holdInput', (_, own) => own, island, early);
