import { toJson } from '../escape.js';
import type { ScriptPiece } from '../pieces.js';

export interface PlacedScript extends ScriptPiece {
  place: string;
}

/** Scripts that run together: the eager ones, one deferred widget's, or one `Dynamic`'s. */
export type Batch = PlacedScript[];

/**
 * Sees to it that each id runs once, and returns the way to get a batch's code. Eager scripts run
 * first. Which of the other batches does is known only in the browser.
 */
export const planScripts = (eager: Batch, deferred: Batch[], warn: (text: string) => void) => {
  const firstById = new Map<string, PlacedScript>();
  const repeated = new Set<string>();
  for (const script of [eager, ...deferred].flat()) {
    const { id, place, source } = script;
    if (id === undefined) continue;
    const first = firstById.get(id) ?? script;
    firstById.set(id, first);
    if (first !== script) repeated.add(id);
    if (first.source !== source) {
      warn(
        `${place}: the Script "${id}" has another body in the ${first.place}, and only one will run`,
      );
    }
  }

  return (batch: Batch) =>
    batch.flatMap((script) => {
      const { id, code } = script;
      if (id === undefined || !repeated.has(id)) return [code];
      const first = firstById.get(id) as PlacedScript;
      if (eager.includes(first)) return first === script ? [code] : [];
      const ran = '(window.bideScriptIds ??= new Set())';
      return [`if (${ran}.size < ${ran}.add(${toJson(id)}).size) ${code}`];
    });
};
