import { remember } from './remember.js';
import type { Stop } from './stop.js';

type Listener<News> = (news: News) => void;

const sources = new Map<string, unknown>();

/**
 * Subscribes to a browser's listener or the like, which `open` starts and `key` names. The first
 * subscriber opens it and the last one closes it.
 */
export const subscribe = <News>(
  key: string,
  listener: Listener<News>,
  open: (emit: Listener<News>) => Stop,
): Stop => {
  // A copy, so that a listener added by another does not hear the same news.
  const emit = (news: News) => [...listeners].forEach((each) => each(news));
  const source = remember(sources, key, () => [new Set(), open(emit)]);
  const [listeners, close] = source as [Set<Listener<News>>, Stop];
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    sources.delete(key);
    close();
  };
};
