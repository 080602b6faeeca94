// Sends a held click or submit again, for every handler to hear and the browser to act on.
import { resend } from '../../core/early/acts.js';
import { matches } from '../../support/tree.js';
import { rewind, rewound, saveContents } from './edits.js';
import { changesIn, entries, type Entry } from './journal.js';
import { protectTyping } from './typing.js';

/** Set during a delivery: the events that come of it. */
export let outcome: Map<Event, Entry> | undefined;

/** A custom element that has been upgraded since shows its text through a slot. */
const throughSlot = (path: Element[]) => {
  const isText = (node: Node): node is Text => node instanceof Text && /\S/.test(node.data);
  const text = [...(path[0]?.childNodes ?? [])].find(isText);
  return text?.assignedSlot ? [text.assignedSlot, ...path] : path;
};

/** Follows a link, or sends a form, that a start has taken away. A form must be in the page to be sent. */
const navigateWithout = ({ path, navigation: { form, source } = {} }: Entry) => {
  if (!form) return source?.cloneNode().dispatchEvent(new MouseEvent('click'));
  // It would only reload the page.
  if (!matches(form, '[action],[method],[target]') && !source?.hasAttribute('formaction')) return;
  const isGone = !form.isConnected;
  if (isGone) path.find(({ isConnected }) => isConnected)?.append(form);
  HTMLFormElement.prototype.requestSubmit.call(form, isGone ? (source as HTMLElement) : null);
  if (isGone) Element.prototype.remove.call(form);
};

/** Sends it with the values of its time. True if it has led this window away. */
export const deliver = (entry: Entry) => {
  const { event, path, navigation, cause } = entry;
  const place = entries.indexOf(entry);
  if (place < 0) return false;
  // The playback looks after the controls that it has wound back.
  const later = changesIn(entries.slice(place)).filter(({ control }) => !rewound.has(control));
  const stopProtecting = protectTyping(path[0] ?? document, later[0] ? entries : []);
  const showPresent = saveContents(later);
  rewind(later);
  entries.splice(place, 1);
  outcome = new Map();
  resend([event, event.type === 'click' ? throughSlot(path) : path]);
  if (navigation?.isReplaced && ![...outcome.keys()][0]?.defaultPrevented) navigateWithout(entry);
  const sent = [...outcome.values()];
  outcome = undefined;
  showPresent();
  stopProtecting();

  const hasLedAway = sent.findLast((each) => each.navigation)?.event.defaultPrevented === false;
  const owed = entry.owed.filter(({ phase }) => phase !== 'ready' && phase !== 'ended');
  for (const each of sent) Object.assign(each, { owed, cause: each === sent[0] ? cause : sent[0] });
  // Those that have yet to start are told later, unless a handler would only lead away again.
  if (owed[0] && !hasLedAway) entries.splice(place, 0, ...sent);
  return hasLedAway && !navigation?.target;
};

export const heldNavigations = () => entries.filter((each) => each.heldUntil && each.navigation);

/** Lets the page have held acts now. By default a link or form stays, since its handler may prevent it. */
export const release = (due: Entry[], withNavigations = false) =>
  due.filter((each) => each.heldUntil && (withNavigations || !each.navigation)).forEach(deliver);
