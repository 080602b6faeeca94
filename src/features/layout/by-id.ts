// Triggers that watch another element than their own, such as `visible(#id 200px)`.
import type { Trigger } from '../../core/triggers/types.js';
import type { Stop } from '../../support/stop.js';
import { isElement } from '../../support/tree.js';
import { visible } from './visible.js';

const ID_AND_REST = /^(?:#([^\s,]+)[\s,]*)?(.*)/s;

/** The id that an argument begins with, if it has one, and the rest of it. */
export const splitTarget = (argument: string) => {
  const [, id, rest = ''] = ID_AND_REST.exec(argument) ?? [];
  return { id, rest };
};

/** A form's `id` property may be its control of that name. */
export const idOf = (node: EventTarget) => isElement(node) && node.getAttribute('id');

/** `visible`, for any element. One that an id names may come later, or be replaced. */
export const visibleAnywhere: Trigger = (fire, context) => {
  const { id, rest } = splitTarget(context.argument);
  if (!id) return visible(fire, context);
  let watched: Element | null;
  let stop: Stop | void;
  const look = () => {
    const element = document.getElementById(id);
    if (element === watched) return;
    watched = element;
    stop?.();
    stop = element ? visible(fire, { element, argument: rest }) : undefined;
  };
  const observer = new MutationObserver(look);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ['id'] });
  look();
  return () => {
    observer.disconnect();
    stop?.();
  };
};
