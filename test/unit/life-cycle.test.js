import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { advance, begin, end, wake } from '../../src/core/island/life-cycle.ts';
import { parentOf } from '../../src/core/island/registry.ts';
import { SEEDED } from './trees.js';

const COUNT = 4;
const index = fc.nat(COUNT - 1);
const action = fc.tuple(
  fc.constantFrom('wake', 'turn', 'arrive', 'fail', 'move', 'renew'),
  index,
  index,
);
const flush = () => new Promise((resolve) => setImmediate(resolve));

/** Nested islands whose downloads and turns happen only when the test says so. */
const createPage = () => {
  const turns = [];
  const downloads = [];
  const faults = [];
  const started = new Set();
  const start = (island) => {
    if (started.has(island)) faults.push('started twice');
    if (island.phase !== 'starting') faults.push(`started while ${island.phase}`);
    if ((parentOf(island)?.phase ?? 'ready') !== 'ready') faults.push('started before its parent');
    started.add(island);
  };
  const adapter = {
    kind: 'plain',
    attribute: 'data-bide',
    describe: () => ({ name: '', sources: [] }),
    schedule: (_, step) => turns.push(step),
    download: (island) =>
      new Promise((resolve, fail) =>
        downloads.push({ arrive: () => resolve(() => start(island)), fail }),
      ),
  };
  document.body.innerHTML = '<div>'.repeat(COUNT);
  const islands = [...document.querySelectorAll('div')].map((element) => begin(adapter, element));

  const take = (list, at) => list.splice(at % list.length, 1)[0];
  const actions = {
    wake: (at) => wake(islands[at]),
    turn: (at) => take(turns, at)?.(),
    arrive: (at) => take(downloads, at)?.arrive(),
    fail: (at) => take(downloads, at)?.fail(Error('lost')),
    move(at, to) {
      const { element } = islands[at];
      (element.contains(islands[to].element) ? document.body : islands[to].element).append(element);
      islands.forEach(advance);
    },
    renew(at) {
      end(islands[at]);
      islands[at] = begin(adapter, islands[at].element);
    },
  };
  const drain = async () => {
    while (turns.length + downloads.length > 0) {
      actions.turn(0);
      actions.arrive(0);
      await flush();
    }
  };
  return { islands, actions, drain, faults };
};

test('in any order of events, an island starts once, after its parent, and none is stranded', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 20, maxLength: 60 }), async (steps) => {
      const { islands, actions, drain, faults } = createPage();
      for (const [name, at, to] of steps) {
        actions[name](at, to);
        await flush();
      }
      await drain();
      // A blocked island is left to recover with its parent.
      for (const island of islands) if (island.phase !== 'blocked') wake(island);
      await drain();
      expect(faults).toEqual([]);
      expect(islands.map(({ element }) => element.dataset.bideState)).toEqual(
        Array(COUNT).fill('ready'),
      );
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
