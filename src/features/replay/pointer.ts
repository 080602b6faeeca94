// A pointer that came in before the start, and is still there.
import { findAll, matches } from '../../support/tree.js';

export const POINTER_TYPES = ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'];

let pointer: PointerEventInit = { pointerType: 'mouse', isPrimary: true };

export const notePointer = (event: Event) => {
  const { clientX, clientY, screenX, screenY, pointerType, isPrimary } = event as PointerEvent;
  pointer = { clientX, clientY, screenX, screenY, pointerType, isPrimary };
};

/** CSS counts a control as hovered when only its label is. */
const isUnderPointer = (element: Element & { labels?: NodeListOf<Element> | null }) =>
  element instanceof HTMLFormElement ||
  ![...(element.labels ?? [])].some((label) => label.matches(':hover'));

/** The events that the browser sent as it came in, with their targets. What was tapped only seems hovered. */
export const eventsOfEntering = (root: Element) => {
  if (pointer.pointerType === 'touch' || !matches(root, ':hover')) return [];
  const elements = findAll(root, ':hover').filter(isUnderPointer);
  return POINTER_TYPES.flatMap((type) => {
    const EventType = type.startsWith('pointer') ? PointerEvent : MouseEvent;
    const bubbles = type.endsWith('over');
    const event = new EventType(type, { ...pointer, view: window, bubbles, composed: bubbles });
    return (bubbles ? elements.slice(-1) : elements).map((target) => ({ target, event }));
  });
};
