// Longer messages, and errors for slips of which the page would show only the symptoms.
import type { Hook } from '../../core/points.js';
import type { Feature } from '../../core/use.js';
import { change, identify } from './claim.js';
import { parse } from './expressions.js';
import { explainModules } from './modules.js';
import { report } from './report.js';
import { install } from './set-up.js';
import { withNameCheck } from './unknown-name.js';

/** The part that `when` and `parse` need. */
export const languageHints: Feature = { name: 'hints', parse };

/** The part that any kind of island needs. */
export const errorHints: Feature = { name: 'hints', parse, report };

const download: Hook<'download'> = (next, island, isPrefetch) =>
  withNameCheck(
    island,
    explainModules(island, () => next(island, isPrefetch)),
  );

/** The part that Alpine components need. */
export const alpineHints: Feature = { name: 'hints', parse, report, install, download };

export const hints: Feature = { name: 'hints', parse, report, install, download, identify, change };
