// Sends a held click or submit again, for every handler to hear and the browser to act on.
import { resend } from '../../core/early/acts.js';
import { matches } from '../../support/tree.js';
import { navigationOf } from './activation.js';
import { asBefore, rewound } from './edits.js';
import { entries, entryOf, remove, type Entry } from './journal.js';
import { protectTyping } from './typing.js';

/** Set during a delivery: the events that come of it, with their paths. */
export let outcome: Map<Event, Element[]> | undefined;

/** A custom element that has been upgraded since shows its text through a slot. */
const throughSlot = (path: Element[]) => {
  const text = [...(path[0]?.childNodes ?? [])].find(
    (node): node is Text => node instanceof Text && /\S/.test(node.data),
  );
  return text?.assignedSlot ? [text.assignedSlot, ...path] : path;
};

/** Follows a link, or sends a form, that a start has taken away. A form must be in the page to be sent. */
const navigateWithout = (event: Event, path: Element[]) => {
  const { form, source } = navigationOf(event, path) ?? {};
  if (!form) return source?.cloneNode().dispatchEvent(new MouseEvent('click'));
  // It would only reload the page.
  if (!matches(form, '[action],[method],[target]') && !source?.hasAttribute('formaction')) return;
  const isGone = !form.isConnected;
  if (isGone) path.find(({ isConnected }) => isConnected)?.append(form);
  HTMLFormElement.prototype.requestSubmit.call(form, isGone ? (source as HTMLElement) : null);
  if (isGone) Element.prototype.remove.call(form);
};

/** Whether the browser has gone on to follow a link or send a form. */
const hasLedAway = (sent: Map<Event, Element[]>) => {
  const last = [...sent].findLast((each) => navigationOf(...each));
  return last !== undefined && !last[0].defaultPrevented;
};

/**
 * Sends it with the values of its time. The islands that have yet to start are told when they do,
 * unless it has led away: a handler would do the same again. True if it has.
 */
export const deliver = (entry: Entry) => {
  const { event, path, owed, cause } = entry;
  if (!event || !entries.includes(entry)) return false;
  const later = entries.slice(entries.indexOf(entry) + 1).flatMap(({ changes }) => changes);
  // The playback looks after the field that the visitor is typing in, if that is part of it.
  const protection =
    later.some(({ control }) => !rewound.has(control)) &&
    path[0] &&
    protectTyping(path[0], entries);
  const sent = (outcome = new Map<Event, Element[]>());
  Object.assign(entry, { event: undefined, isHeld: false });
  asBefore(later, () => {
    resend(event, event.type === 'click' ? throughSlot(path) : path);
    const [copy] = sent.keys();
    if (entry.isReplaced && !copy?.defaultPrevented) navigateWithout(event, path);
  });
  outcome = undefined;
  if (protection) protection();

  const isAway = hasLedAway(sent);
  const unstarted = [...owed].filter(({ phase }) => phase !== 'ready' && phase !== 'ended');
  const heard = isAway || !unstarted[0] ? [] : [...sent].map((each) => entryOf(unstarted, ...each));
  for (const each of heard) each.cause = each === heard[0] ? cause : heard[0];
  entries.splice(entries.indexOf(entry) + 1, 0, ...heard);
  if (entry.changes.length === 0) remove(entry);
  return isAway;
};

/** Lets the page have these acts now, if they are still held. */
export const release = (due: Entry[]) => due.filter(({ isHeld }) => isHeld).forEach(deliver);

/** A link or form stays held, since its handler may be there to prevent it. */
export const releaseHarmless = (due: Entry[]) =>
  release(due.filter(({ event, path }) => !navigationOf(event, path)));
