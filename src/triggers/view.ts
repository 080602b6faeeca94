import { subscribe } from './shared-source.js';

/** Tells whether an element is within `margin` of view, through one observer for each margin. */
export const watchView = (margin: string, target: Element, listener: (inView: boolean) => void) => {
  // Naming the root takes a third off Chromium's check of each element. But it hides whether a
  // frame is in view, and Firefox then gives the page no margin.
  const root = !margin && top === window && document.contains(target) ? document : null;
  return subscribe(
    !root + margin,
    target,
    listener,
    (emit) =>
      new IntersectionObserver(
        (entries) => entries.forEach((entry) => emit(entry.target, entry.isIntersecting)),
        // Only scrollMargin reaches into scrolling panes. It covers the page too, so setting both
        // would double the margin.
        {
          root,
          ['scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin']:
            margin,
        },
      ),
  );
};
