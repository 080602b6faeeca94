// Keeps the temporary uploads together within a number of bytes.
import { pause } from '../../../support/timers.js';
import { Mistake, Refusal } from '../errors.js';
import { readMeta } from './meta.js';
import type { UploadStorage } from './storage.js';

const DEFAULT_QUOTA = 10 * 1024 ** 3;
// With no quota of its own, a host has room for so many of the largest file that a rule allows.
const LARGEST_FILES = 4;
const CONTENT_FILE = /^[\da-f]{32}$/;
// Other hosts may share the storage. It is measured for each upload while that is cheap, and else so often.
const FEW_FILES = 200;
const MINUTE = 60_000;
// In ms. With a slower storage, an upload goes by what is known so far.
const LONGEST_WAIT = 500;

interface Surroundings {
  storage: () => UploadStorage;
  lifetime: number;
  onError: (error: unknown) => void;
}

export const createQuota = (
  given: number | undefined,
  { storage, lifetime, onError }: Surroundings,
) => {
  /** The bytes of each upload, by its id. */
  const sizes = new Map<string, number>();
  const arriving = new Set<string>();
  let total = 0;
  let measuredAt = 0;
  let reportedAt = 0;
  let measuring: Promise<void> | undefined;

  const setSize = (id: string, size?: number) => {
    total += (size ?? 0) - (sizes.get(id) ?? 0);
    if (size === undefined) sizes.delete(id);
    else sizes.set(id, size);
  };

  const measureNow = async () => {
    const gone = new Set([...sizes.keys()].filter((id) => !arriving.has(id)));
    const own = new Set(arriving);
    for (const { name, modified, size } of await storage().list()) {
      if (!CONTENT_FILE.test(name) || modified + lifetime <= Date.now()) continue;
      gone.delete(name);
      if (own.has(name) || arriving.has(name)) continue;
      setSize(name, size ?? sizes.get(name) ?? (await readMeta(storage(), name))?.size);
    }
    for (const id of gone) setSize(id);
    measuredAt = Date.now();
  };
  const measure = () => {
    measuring ??= measureNow()
      .catch(onError)
      .finally(() => (measuring = undefined));
    return Promise.race([measuring, pause(LONGEST_WAIT)]);
  };

  const refuse = (quota: number) => {
    const message = `the temporary uploads are over the uploadsQuota of ${quota} bytes`;
    if (Date.now() >= reportedAt + MINUTE) {
      reportedAt = Date.now();
      onError(new Mistake(message));
    }
    throw new Refusal(507, message);
  };

  return {
    /** Call it before a request's files. */
    async refresh() {
      if (sizes.size < FEW_FILES || Date.now() >= measuredAt + MINUTE) await measure();
    },
    /** Notes how large an arriving file is about to be. Throws if there is no room. */
    async grow(id: string, size: number, maxSize: number) {
      const quota = given ?? Math.max(DEFAULT_QUOTA, LARGEST_FILES * maxSize);
      arriving.add(id);
      setSize(id, size);
      // Some may have been stored or destroyed since.
      if (total > quota) await measure();
      if (total <= quota) return;
      // At once, so that the others which are arriving may go on.
      setSize(id, 0);
      refuse(quota);
    },
    settle(id: string, isKept: boolean) {
      arriving.delete(id);
      if (!isKept) setSize(id);
    },
  };
};
