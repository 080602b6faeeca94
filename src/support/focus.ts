import { findAll, focusedIn, successorOf } from './tree.js';

/** Focuses the first that can take it. Moving the focus must not move the page. */
const focusFirst = (candidates: Element[]) =>
  candidates.some((candidate) => {
    (candidate as HTMLElement).focus({ preventScroll: true });
    return focusedIn(candidate) !== undefined;
  });

/** From there, the Tab key goes on into its content. */
const focusContainer = (container: Element) => {
  if (focusFirst([container])) return true;
  if (container.hasAttribute('tabindex')) return false;
  const restore = () => container.removeAttribute('tabindex');
  container.setAttribute('tabindex', '-1');
  const hasFocus = focusFirst([container]);
  if (hasFocus) container.addEventListener('blur', restore, { once: true });
  else restore();
  return hasFocus;
};

/** Gives the focus to new content, after the element that had it was taken out to make room. */
export const handOverFocus = (lost: Element, roots: Element[]) => {
  const successors = roots.flatMap((root) => successorOf(lost, root) ?? []);
  if (focusFirst([...successors, ...autofocusIn(roots)])) return;
  // One with `display: contents` cannot take the focus.
  roots.flatMap((root) => [root, ...root.children]).some(focusContainer);
};

const autofocusIn = (roots: Element[]) => roots.flatMap((root) => findAll(root, '[autofocus]'));

/** Browsers heed `autofocus` once in a page. As there, it never takes the focus from elsewhere. */
export const autofocus = (roots: Element[]) => {
  const focused = document.activeElement;
  // A dialog that opens gives the focus to itself or to its first button, for want of this.
  const isByDialog =
    focused?.matches('dialog,button') && roots[0]?.closest('dialog')?.contains(focused);
  if (focused === document.body || isByDialog) focusFirst(autofocusIn(roots));
};
