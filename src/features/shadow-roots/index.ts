// Lazy elements inside shadow roots, and in the document of a frame.
import type { Feature } from '../../core/use.js';
import { install } from './alpine.js';
import { scan } from './watch.js';

export const shadowRoots: Feature = { name: 'shadowRoots', scan, install };
