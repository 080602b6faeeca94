import type { Downloads } from '../network/download.js';
import type { Fragment } from '../network/fragment.js';
import { remember } from '../strategy/remember.js';

/** What one life of a `data-bide` element holds. */
interface Life {
  /** Aborted when the life ends. Made when first asked for, since most modules ignore the signal. */
  controller?: AbortController;
  downloads: Downloads<Fragment>;
  /** The fragment that is in the element. */
  fragment?: Fragment;
  /** Whether the placeholder has given way to the content. */
  isFilled?: boolean;
}

const lives = new WeakMap<Element, Life>();

export const lifeOf = (element: Element) =>
  remember(lives, element, (): Life => ({ downloads: new Map() }));

export const controllerOf = (life: Life) => (life.controller ??= new AbortController());

export const isFilled = (element: Element) => lives.get(element)?.isFilled;

export const endLife = (element: Element) => {
  const life = lives.get(element);
  if (life) controllerOf(life).abort();
  lives.delete(element);
};
