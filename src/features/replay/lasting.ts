// The events that the browser has sent for what is still so at an island's start.
import type { Island } from '../../core/island/island.js';
import { ancestry, findAll, focusedIn, isElement, matches } from '../../support/tree.js';
import { takeChanges } from './edits.js';
import { entries, entriesFor, entryOf, noteChanges, type Entry } from './journal.js';

const ENTERING = ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'];

let pointer: PointerEventInit = { pointerType: 'mouse', isPrimary: true };

export const notePointer = (event: Event) => {
  const { clientX, clientY, screenX, screenY, pointerType, isPrimary } = event as PointerEvent;
  pointer = { clientX, clientY, screenX, screenY, pointerType, isPrimary };
};

/** CSS counts a control as hovered when only its label is. */
const isUnderPointer = ({ labels }: Element & { labels?: unknown }) =>
  !(labels instanceof NodeList && [...labels].some((each) => matches(each as Element, ':hover')));

/** The event that woke it, if the page asks for that; a picture's `load`; the pointer's and the focus's coming in. */
export const noteLasting = (island: Island) => {
  const { element, adapter, trigger } = island;
  const noted = entriesFor(island).map(({ event }) => event.type);
  const found: Entry[] = [];
  const add = (event: Event, target?: Element) =>
    found.push(entryOf([island], event, target && ancestry(target).filter(isElement)));

  if (trigger && element.hasAttribute(`${adapter.attribute}-replay`)) {
    const { target, type } = trigger;
    const isInside = target instanceof Node && element.contains(target);
    const isToldAnyway = isInside && [...ENTERING, ...noted].includes(type);
    if (!isToldAnyway && !(target instanceof MediaQueryList)) add(trigger);
  }

  for (const picture of findAll<HTMLImageElement>(element, 'img'))
    if (picture.complete && picture.naturalWidth) add(new Event('load'), picture);

  // What was tapped only seems hovered.
  const isHovered = pointer.pointerType !== 'touch' && matches(element, ':hover');
  const hovered = isHovered ? findAll(element, ':hover').filter(isUnderPointer) : [];
  for (const type of ENTERING) {
    const EventType = type.startsWith('pointer') ? PointerEvent : MouseEvent;
    const bubbles = type.endsWith('over');
    for (const target of bubbles ? hovered.slice(-1) : hovered)
      add(new EventType(type, { ...pointer, view: window, bubbles, composed: bubbles }), target);
  }

  const focused = focusedIn(element);
  for (const type of ['focus', 'focusin'])
    if (focused && !noted.includes(type))
      add(new FocusEvent(type, { bubbles: type === 'focusin', composed: true }), focused);

  entries.unshift(...found);
  noteChanges([island], takeChanges(element));
};
