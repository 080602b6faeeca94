// Longer messages, and errors for slips of which Alpine would show only the symptoms.
import type { Hook } from '../../core/points.js';
import type { Feature } from '../../core/use.js';
import { describeTriggers } from './arguments.js';
import { explain } from './modules.js';
import { install } from './set-up.js';
import { download } from './unknown-name.js';

const vocabulary: Hook<'vocabulary'> = (next) => describeTriggers(next());

/** The part that `when` and `parse` need. */
export const languageHints: Feature = { name: 'hints', vocabulary };

/** The part that needs no Alpine. */
export const errorHints: Feature = { name: 'hints', vocabulary, explain };

export const hints: Feature = { name: 'hints', vocabulary, explain, download, install };
