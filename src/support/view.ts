import { subscribeFor } from './by-target.js';
import type { Stop } from './stop.js';

const NEGATIVE_LENGTH = /-\S+/g;
const POSITIVE_LENGTH = /(^|\s)[^-\s]\S*/g;

const optionsFor = (margin: string, root: Document | null): IntersectionObserverInit => {
  if (!('scrollMargin' in IntersectionObserver.prototype)) return { root, rootMargin: margin };
  // Only scrollMargin reaches into scrolling panes, and it covers the page too. A negative margin
  // is for the page alone: it could shrink a small pane to nothing.
  const margins = {
    scrollMargin: margin.replace(NEGATIVE_LENGTH, '0px'),
    rootMargin: margin.replace(POSITIVE_LENGTH, ' 0px'),
  };
  return { root, ...margins };
};

const opener =
  (options: IntersectionObserverInit) => (emit: (target: Element, isInView: boolean) => void) =>
    new IntersectionObserver(
      (entries) => entries.forEach((entry) => emit(entry.target, entry.isIntersecting)),
      options,
    );

/** Tells whether an element is within `margin` of view, through one observer for each margin. */
export const watchView = (
  target: Element,
  margin: string,
  listener: (isInView: boolean) => void,
): Stop => {
  // Naming the root takes a third off Chromium's check of each element. But it hides whether a
  // frame is in view, and Firefox then gives the page no margin.
  const canNameRoot = margin === '' && window.top === window && document.contains(target);
  const key = canNameRoot ? 'document' : margin;
  return subscribeFor(
    `view ${key}`,
    target,
    listener,
    opener(optionsFor(margin, canNameRoot ? document : null)),
  );
};
