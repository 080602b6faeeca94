/** What is reported, with the most that Bide's plugin may take for each 1 of async-alpine's. */
export const MEASURES = {
  script: { label: 'script time until all cards wait', unit: 'ms', target: 0.5 },
  heap: { label: 'JS heap while they wait', unit: 'MB', target: 0.5 },
  scroll: { label: 'main thread over 60 scrolled frames', unit: 'ms', target: 0.7 },
  stall: { label: 'longest stall when all wake', unit: 'ms', target: 0.1 },
  last: { label: 'time until the last runs', unit: 'ms', target: 1.2 },
  inView: { label: 'time until those in view run', unit: 'ms', target: 1 },
  answer: { label: 'click to answer during the burst', unit: 'ms', target: 1 },
  nested: { label: 'four nested, 150 ms latency', unit: 'ms', target: 0.35 },
  prefetched: { label: 'trigger to running, prefetched', unit: 'ms', target: 0.1 },
};

/** Each of Bide's two kinds, its peer and its floor. */
export const MATCHES = [
  ['Bide plugin', 'async-alpine', 'Alpine floor'],
  ['Bide plain', 'is-land', 'plain floor'],
];

/** The median and the quartiles. */
export const summarise = (samples) => {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { low: at(0.25), median: at(0.5), high: at(0.75) };
};
