import type { Entry, Reply } from '../protocol.js';
import { stepOf } from './calls.js';
import { declaredData } from './defaults.js';
import { Mistake, Refusal, refuseUnless } from './errors.js';
import { createInstance, live, mount, snapshotOf, type Step } from './instance.js';
import { LAZY_METHOD, readDeferred } from './lazy.js';
import { render } from './render.js';
import { publicFaceOf } from './responses.js';
import { unseal } from './snapshot.js';
import { applyUpdates, checkPath, checkUnlocked } from './updates.js';
import { hydrate, uploadsIn, type Data } from './values.js';
import type { Visit } from './visit.js';

const NOTHING: Step = () => null;

const restore = async ({ uploads }: Visit, values: Data) => {
  const ids = uploadsIn(values);
  const found = ids[0] && (await Promise.all(ids.map((id) => uploads.find(id))));
  return hydrate(values, new Map(ids.map((id, index) => [id, found ? found[index] : undefined])));
};

const verify = ({ signer, catalog }: Visit, entry: Entry) => {
  const snapshot = unseal(signer, 'snapshot', entry.snapshot);
  // A deploy has removed it. With this status, the page offers to reload.
  refuseUnless(
    catalog.has(snapshot.memo.name),
    419,
    `there is no longer a component "${snapshot.memo.name}"`,
  );
  const [deferred] = entry.calls
    .filter(({ method }) => method === LAZY_METHOD)
    .map(({ params }) => readDeferred(signer, snapshot.memo.id, params[0]));
  // The stock client may repeat the call, which then mounts nothing.
  return { entry, snapshot, deferred: snapshot.memo.lazyLoaded === false ? deferred : undefined };
};

/** Checks what an entry asks for, and returns the way to carry it out. */
const prepare = async (
  visit: Visit,
  verified: ReturnType<typeof verify>,
): Promise<() => Promise<Reply>> => {
  const { entry, snapshot, deferred } = verified;
  const { memo } = snapshot;
  const definition = await visit.catalog.get(memo.name);
  const declared = declaredData(definition);
  for (const [path, value] of Object.entries(entry.updates)) {
    checkPath(path, declared, value);
    checkUnlocked(path, definition.locked, value);
  }
  const steps = entry.calls.map((call) =>
    call.method === LAZY_METHOD ? NOTHING : stepOf(visit, definition, memo, call),
  );

  if (memo.lazyLoaded === false && !deferred) {
    // The stock client tells a placeholder of events. Its mount will find things as they are then.
    const isEvents = entry.calls.every(({ method }) => method === '__dispatch');
    refuseUnless(isEvents && !Object.keys(entry.updates)[0], 409, `${memo.name} has yet to load`);
    return async () => ({ snapshot: entry.snapshot, effects: { returns: steps.map(() => null) } });
  }

  const instance = createInstance(
    visit,
    definition,
    memo,
    declared,
    await restore(visit, snapshot.data),
  );
  if (!deferred) applyUpdates(instance.self, entry.updates);

  const run = async (): Promise<Reply> => {
    const { effects, self } = instance;
    if (deferred) {
      await mount(instance, await restore(visit, deferred.params));
      // It stays unloaded, or its snapshot would let the visitor past the guard.
      if (effects.redirect)
        return {
          snapshot: entry.snapshot,
          effects: { ...effects, returns: steps.map(() => null) },
        };
      applyUpdates(self, entry.updates);
      memo.children = [];
      memo.lazyLoaded = memo.lazyIsolated = undefined;
    }
    effects.returns = [];
    for (const step of steps) effects.returns.push((await step(instance)) ?? null);
    const root = effects.redirect ? undefined : await render(instance);
    if (root && !effects.redirect) {
      if (deferred && deferred.tag !== root.tag) {
        throw new Mistake(
          `the root of ${memo.name} is ${root.tag}, but that of its placeholder is ${deferred.tag}`,
        );
      }
      effects.html = root.with({ 'wire:id': memo.id });
    }
    return { snapshot: snapshotOf(instance), effects };
  };
  return () => live(instance, run);
};

/** Its snapshot stays as it is, so that any client keeps the placeholder. */
const failedMount = ({ snapshot }: Entry, error: unknown): Reply => ({
  snapshot,
  effects: { returns: [null], failure: publicFaceOf(error) },
});

/**
 * Answers an update request. Nothing runs until every entry has passed its checks. Actions then run
 * in order. Mounts run side by side, and one that fails does not fail the others.
 */
export const update = async (visit: Visit, entries: Entry[]): Promise<Reply[]> => {
  const verified = entries.map((entry) => verify(visit, entry));
  const jobs = await Promise.all(
    verified.map(async (each) => {
      const mayFailAlone = each.deferred !== undefined && entries.length > 1;
      const run = await prepare(visit, each).catch((error: unknown) => {
        if (!mayFailAlone || error instanceof Refusal) throw error;
        return () => Promise.reject(error);
      });
      return { entry: each.entry, mayFailAlone, run };
    }),
  );

  let lastInOrder: Promise<Reply> | undefined;
  const replies = jobs.map(({ entry, mayFailAlone, run }) => {
    if (!mayFailAlone) return (lastInOrder = lastInOrder?.then(run) ?? run());
    return run().catch((error: unknown) => {
      if (!(error instanceof Refusal)) visit.onError(error);
      return failedMount(entry, error);
    });
  });
  // The request's services must outlast every mount, even if an action has failed.
  if (replies.length > 1) await Promise.allSettled(replies);
  return Promise.all(replies);
};
