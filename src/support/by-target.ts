import { remember } from './remember.js';
import type { Stop } from './stop.js';

/** A browser listener or observer. `IntersectionObserver` has this shape. */
interface Source<Target> {
  observe?(target: Target): void;
  unobserve?(target: Target): void;
  disconnect(): void;
}

type Listener<News> = (news: News) => void;

type Subscribers<Target, News> = Map<Target, Set<Listener<News>>>;

const sources = new Map<string, unknown>();

/** Out here, so that a source does not keep the target of its first subscriber alive. */
const emitterFor =
  <Target, News>(subscribers: Subscribers<Target, News>) =>
  (target: Target, news: News) => {
    // A copy, so that a listener added by another does not hear the same news.
    for (const each of [...(subscribers.get(target) ?? [])]) each(news);
  };

/**
 * Like `subscribe`, for what a source says about one target. News of a target costs the same, however
 * many others are watched.
 */
export const subscribeFor = <Target, News>(
  key: string,
  target: Target,
  listener: Listener<News>,
  open: (emit: (target: Target, news: News) => void) => Source<Target>,
): Stop => {
  const [source, subscribers] = remember(sources, key, () => {
    const fresh: Subscribers<Target, News> = new Map();
    return [open(emitterFor(fresh)), fresh];
  }) as [Source<Target>, Subscribers<Target, News>];
  const listeners = remember(subscribers, target, () => new Set<Listener<News>>()).add(listener);
  // Observing afresh gives a newcomer its first report.
  source.unobserve?.(target);
  source.observe?.(target);

  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    subscribers.delete(target);
    source.unobserve?.(target);
    if (subscribers.size > 0) return;
    sources.delete(key);
    source.disconnect();
  };
};
