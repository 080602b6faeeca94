// Keeps what the visitor does in an island, from when it wakes until its code can hear it.
import type { Stop } from '../../support/stop.js';
import { after } from '../../support/timers.js';
import { matches } from '../../support/tree.js';
import type { EarlyInput, Island } from '../../core/island/island.js';
import { arrivalOf } from '../../support/overdue.js';
import type { Activation } from './activation.js';
import { keepBusy } from './busy.js';
import { contentOf, setContent } from './controls.js';
import { intercept } from './intercept.js';
import { catchUp, createJournal, record, type Entry } from './journal.js';
import { runAs } from './new-listeners.js';
import { preparePlayback, RETOLD_TYPES, type Playback } from './playback.js';
import { POINTER_TYPES } from './pointer.js';
import { resend } from './resend.js';

// How long what works without script is kept from doing so, in ms from the start of the loading.
const PATIENCE = 3000;
// Beyond this, only held events are added. Edits are then found by comparing, as unseen ones are.
const MOST_ENTRIES = 2000;

const worksWithoutScript = ({ effect }: Activation) =>
  effect === 'navigation' || effect === 'local';

/** The trigger, if it came by `window` and is not among what the element is told of in any case. */
const windowEventOf = ({ trigger, element }: Island) => {
  if (!trigger) return undefined;
  const { target, type } = trigger;
  const isInside = target instanceof Node && element.contains(target);
  const isToldAnyway =
    isInside && [...RETOLD_TYPES, ...POINTER_TYPES, 'click', 'submit'].includes(type);
  return target instanceof MediaQueryList || isToldAnyway ? undefined : trigger;
};

export const holdInput = (island: Island, roots = [island.element]): EarlyInput => {
  const { element, adapter } = island;
  const journal = createJournal(roots);
  const { entries } = journal;
  let deadline = performance.now() + PATIENCE;
  let stopTimer: Stop | undefined;
  let playback: Playback | undefined;
  /** Set while an entry is let go: the events that come of it belong right after it. */
  let released: Entry[] | undefined;

  const holds = (activation: Activation) => {
    if (activation.effect === 'real') return false;
    if (activation.effect === 'reload') return true;
    if (released || island.state !== 'loading') return false;
    return !worksWithoutScript(activation) || performance.now() < deadline;
  };

  const prepare = (windowEvent?: Event) =>
    (playback ??= preparePlayback(island, journal, windowEvent));

  const take = (event: Event, path: Element[], activation?: Activation, isHeld = false) => {
    const held = isHeld ? activation : undefined;
    const isSubmitted = event.type === 'submit' && activation?.effect === 'real';
    // The browser has done it, so a handler must not do it too.
    if (!held && (activation?.effect === 'navigation' || isSubmitted)) return;
    // What the start itself sends or focuses is no news to it.
    const isByStart = journal.hasStarted && (!event.isTrusted || event.type.startsWith('focus'));
    if (!held && (isByStart || entries.length >= MOST_ENTRIES)) return;

    const heardBy = journal.hasStarted ? prepare().listeners.length : 0;
    if (released) released.push({ event, path, changes: [], held, heardBy });
    else record(journal, event, path, { held, heardBy });
    if (!held) return;
    island.isTouched = true;
    if (worksWithoutScript(held)) stopTimer ??= after(deadline - performance.now(), onDeadline);
  };

  const overhear = (event: Event, path: Element[]) => {
    const isEscape = event instanceof KeyboardEvent && event.key === 'Escape';
    if (released || !(event.type === 'click' || isEscape)) return;
    // It may come from the playback of an island around this one, which has wound the controls back.
    if (event.isTrusted) take(event, path);
    else if (!journal.hasStarted) entries.push({ event, path, changes: [] });
  };

  /** Sends a held event now, with the values of its time. The element is told of it when it starts. */
  const release = (entry: Entry) => {
    const { event, path, held } = entry;
    if (!event || !held) return;
    const index = entries.indexOf(entry);
    const later = entries.slice(index + 1).flatMap(({ changes }) => changes);
    const present = later.map(({ control }) => ({ control, content: contentOf(control) }));
    for (const { control, before } of later.reverse()) setContent(control, before);

    entry.event = entry.held = undefined;
    released = [];
    resend(event, path, held);
    entries.splice(index + 1, 0, ...released);
    released = undefined;
    for (const { control, content } of present) setContent(control, content);
  };

  const releaseAll = (isDue: (held: Activation) => boolean) => {
    deadline = 0;
    for (const entry of [...entries]) if (entry.held && isDue(entry.held)) release(entry);
  };

  const onDeadline = () => releaseAll(worksWithoutScript);

  const stopIntercepting = intercept({ roots, holds, take, overhear }, island.trigger);

  return {
    start(run) {
      if (!journal.hasStarted) catchUp(journal);
      const wantsTrigger = adapter.attribute && element.hasAttribute(`${adapter.attribute}-replay`);
      const windowEvent = wantsTrigger ? windowEventOf(island) : undefined;
      if (entries.length > 0 || windowEvent || matches(element, ':hover')) prepare(windowEvent);
      journal.hasStarted = true;
      const starting = runAs(island, run);
      // The listeners that it adds are told what they have missed, up to the first event that was held.
      const catchUpListeners = () => playback?.playWhile(({ held }) => !held);
      return starting ? keepBusy(element, starting).then(catchUpListeners) : catchUpListeners();
    },

    finish() {
      // Its code may yet come, so it goes on taking notes.
      const isOverdue = island.phase === 'failed' && arrivalOf(island.failure?.cause);
      if (isOverdue) return void releaseAll(({ effect }) => effect !== 'reload');
      island.early = undefined;
      stopIntercepting();
      stopTimer?.();
      const hasHeld = entries.some(({ held }) => held);
      if (island.phase === 'ended' || !(playback || hasHeld)) return void playback?.stop();
      const { playWhile, stop } = prepare();
      return playWhile(() => true).finally(stop);
    },
  };
};
