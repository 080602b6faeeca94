import { describe } from '../../core/describe.js';
import type { Hook } from '../../core/points.js';
import { reword } from '../../support/errors.js';
import { report as log } from '../../support/report.js';

/** Logs an error with its island's component or file. */
export const report: Hook<'report'> = (_, island, error) => {
  const { name } = describe(island);
  if (name && error instanceof Error && 'expression' in error) {
    reword(
      error,
      error.message.replace('Bide:', () => `Bide: for "${name}",`),
    );
  }
  log(error, island.element, name);
};
