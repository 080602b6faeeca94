// How many files each upload URL has taken. A host counts for itself, as it shares no state with others.
import { refuseUnless } from '../errors.js';

/** How long an upload URL is good for, in ms. */
export const VALID_FOR = 5 * 60_000;

// A browser sends the files again if the answer is lost on the way.
const MOST_TIMES = 3;

export const createAllowance = () => {
  /** By the URL's signature, oldest first. */
  const counts = new Map<string, { taken: number; until: number }>();

  const forgetExpired = () => {
    for (const [signature, { until }] of counts) {
      if (until > Date.now()) return;
      counts.delete(signature);
    }
  };

  /** Gives the way to count a file in, which throws if it is one too many, and the way to count some out. */
  return (url: string, maxFiles: number) => {
    forgetExpired();
    // The last, as when the URL was checked.
    const signature = new URL(url).searchParams.getAll('signature').at(-1) ?? '';
    const count = counts.get(signature) ?? { taken: 0, until: Date.now() + 2 * VALID_FOR };
    counts.set(signature, count);
    let own = 0;
    return {
      take: () => {
        refuseUnless(
          count.taken < maxFiles * MOST_TIMES,
          429,
          'this upload URL has taken its files',
        );
        count.taken++;
        own++;
      },
      giveBack: () => void (count.taken -= own),
    };
  };
};
