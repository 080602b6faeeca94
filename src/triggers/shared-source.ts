import { remember } from '../strategy/remember.js';
import type { Stop } from '../strategy/stop.js';

/** A browser listener or observer. `IntersectionObserver` has this shape. */
interface Source {
  observe?(target: EventTarget): void;
  unobserve?(target: EventTarget): void;
  disconnect(): void;
}

type Listeners = Set<(news: never) => void>;

const sources = new Map<string, [Source, Map<EventTarget, Listeners>]>();

/**
 * Subscribes to what the source named `key` says about `target`. The first subscriber opens the
 * source and the last one closes it, so the browser's work does not grow with their number.
 */
export const subscribe = <News>(
  key: string,
  target: EventTarget,
  listener: (news: News) => void,
  open: (emit: (target: EventTarget, news?: News) => void) => Source,
): Stop => {
  const [source, targets] = remember(sources, key, () => [
    open((about, news) =>
      // A copy, so that `event(a) then event(a)` takes two events.
      [...(sources.get(key)?.[1].get(about) ?? [])].forEach((each) => each(news as never)),
    ),
    new Map<EventTarget, Listeners>(),
  ]);
  const listeners = remember(targets, target, (): Listeners => new Set()).add(listener);
  // Observing afresh gives a newcomer its first report.
  source.unobserve?.(target);
  source.observe?.(target);

  return () => {
    if (listeners.delete(listener) && !listeners.size) {
      targets.delete(target);
      source.unobserve?.(target);
      if (!targets.size) {
        sources.delete(key);
        source.disconnect();
      }
    }
  };
};
