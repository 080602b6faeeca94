import { subscribe } from './shared-source.js';

/** Tells whether an element is within `margin` of view, through one observer for each margin. */
export const watchView = (margin: string, target: Element, listener: (inView: boolean) => void) =>
  subscribe(
    margin,
    target,
    listener,
    (emit) =>
      new IntersectionObserver(
        (entries) => entries.forEach((entry) => emit(entry.target, entry.isIntersecting)),
        // Only scrollMargin reaches into scrolling panes. It covers the page too, so setting both
        // would double the margin.
        {
          ['scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin']:
            margin,
        },
      ),
  );
