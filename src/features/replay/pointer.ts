import { findAll, matches } from '../../support/tree.js';

export const POINTER_TYPES = ['pointerover', 'pointerenter', 'mouseover', 'mouseenter'];

/** CSS counts a control as hovered when only its label is. */
const isUnderPointer = (element: Element & { labels?: NodeListOf<Element> | null }) =>
  element instanceof HTMLFormElement ||
  ![...(element.labels ?? [])].some((label) => label.matches(':hover'));

/** The elements in `root` that the pointer is in, from the outside in. */
export const hoveredIn = (root: Element) =>
  matches(root, ':hover') ? findAll(root, ':hover').filter(isUnderPointer) : [];

/** The events that the browser sends as a pointer comes into these elements, with their targets. */
export const eventsOfEntering = (elements: Element[], trigger?: Event) => {
  const innermost = elements.slice(-1);
  const source = trigger instanceof PointerEvent ? trigger : undefined;
  const { clientX, clientY, screenX, screenY, pointerType = 'mouse' } = source ?? {};
  const pointer = {
    clientX,
    clientY,
    screenX,
    screenY,
    pointerType,
    isPrimary: true,
    view: window,
  };

  return POINTER_TYPES.flatMap((type) => {
    const EventType = type.startsWith('pointer') ? PointerEvent : MouseEvent;
    const bubbles = type.endsWith('over');
    const create = () => new EventType(type, { ...pointer, bubbles, composed: bubbles });
    return (bubbles ? innermost : elements).map((target) => ({ target, event: create() }));
  });
};
