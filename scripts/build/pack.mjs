import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { commandGzipSize, gzipSize, nodeGzipSize } from '../budgets.mjs';
import { arrangementOf } from './arrangement.mjs';

const RECORD = new URL('../../packing.json', import.meta.url);
// Each round cools more slowly than the last, which finds a little more.
const ROUNDS = [5_000, 50_000, 400_000, 1_500_000, 3_000_000];

// Another version of zlib may write a few bytes more.
const SPARE_BYTES = 2;

const seededRandom = () => {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
};

/** Simulated annealing: a change that costs a byte is often kept at first, and never at the end. */
const anneal = (arrangement, name, budget, steps, random) => {
  let [node, command] = [
    nodeGzipSize(arrangement.bytes()),
    commandGzipSize(arrangement.bytes(), name),
  ];
  for (let step = 0; step < steps && Math.max(node, command) > budget; step++) {
    const undo = arrangement.change(random);
    if (!undo) continue;
    const slack = -Math.log(random()) * 1.2 * (1 - step / steps);
    const bytes = arrangement.bytes();
    const nextNode = nodeGzipSize(bytes);
    // The second measure is the slow one.
    const nextCommand = nextNode > node + slack ? Infinity : commandGzipSize(bytes, name);
    if (nextNode + nextCommand <= node + command + slack) [node, command] = [nextNode, nextCommand];
    else undo();
  }
};

/**
 * Brings minified code within its budget by rearranging it. A minifier picks names by how often
 * they occur, but gzip gains some 4% when similar code gets the same names and stands together.
 * The search can take minutes, so its result is recorded, and holds until the code changes.
 */
export const pack = (code, name, limit) => {
  const budget = limit - SPARE_BYTES;
  const arrangement = arrangementOf(code);
  const isOver = () => gzipSize(arrangement.bytes(), name) > budget;
  const record = JSON.parse(readFileSync(RECORD, 'utf8'));
  const input = createHash('sha256').update(code).digest('hex');

  if (record[name]?.input === input) {
    arrangement.restore(record[name]);
  } else if (isOver() && !process.env.BIDE_SKIP_PACKING) {
    console.error(`Packing ${name}. Set BIDE_SKIP_PACKING=1 to leave this until you commit.`);
    const random = seededRandom();
    for (const steps of ROUNDS) {
      anneal(arrangement, name, budget, steps, random);
      console.error(`${gzipSize(arrangement.bytes(), name)} B, aiming for ${budget}`);
      if (!isOver()) break;
    }
    record[name] = { input, ...arrangement.save() };
    writeFileSync(RECORD, `${JSON.stringify(record, null, 2)}\n`);
  }
  return arrangement.toChunk();
};
