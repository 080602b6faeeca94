import { MATCHES, MEASURES, summarise } from './measures.mjs';

const number = (value) => (value === Infinity ? 'lost' : value.toFixed(value < 20 ? 1 : 0));
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** Turns `samples[count][contestant][measure]` into tables. */
export const reportOf = (samples, mainCount) => {
  const median = (count, who, measure) => summarise(samples[count][who][measure] ?? [0]).median;
  const ratioOf = (measure, [ours, peer], count = mainCount) =>
    median(count, ours, measure) / median(count, peer, measure);
  const ratio = (...args) => (ratioOf(...args) ? ratioOf(...args).toFixed(2) : '–');
  const spread = (who, measure) => {
    const list = samples[mainCount][who][measure];
    if (!list) return '';
    const { low, median: middle, high } = summarise(list);
    return low === Infinity ? 'lost' : `${number(middle)} (${number(low)}–${number(high)})`;
  };

  const matchTables = MATCHES.map((match, index) =>
    table(
      ['measure', ...match, 'ratio', ...(index ? [] : ['target'])],
      [
        ...Object.entries(MEASURES).map(([measure, { label, unit, target }]) => [
          `${label}, ${unit}`,
          ...match.map((who) => spread(who, measure)),
          ratio(measure, match),
          ...(index ? [] : [`${target}${ratioOf(measure, match) > target ? ', **missed**' : ''}`]),
        ]),
        ['longest script task in the burst, ms', spread(match[0], 'task')],
      ],
    ),
  );

  const counts = Object.keys(samples);
  const [large, small] = [counts.at(-1), mainCount];
  const growth = (measure, [ours, , floor]) => {
    const above = (count) => median(count, ours, measure) - median(count, floor, measure);
    return above(small) > 0 ? `${(above(large) / above(small)).toFixed(1)}×` : 'below the floor';
  };
  const scaling = table(
    [
      'measure',
      ...MATCHES.flatMap(([ours]) => [`${ours}: ratio at ${counts.join(' / ')}`, 'growth']),
    ],
    ['script', 'heap', 'scroll', 'stall', 'last', 'burstScript'].map((measure) => [
      MEASURES[measure]?.label ?? 'script time in the burst',
      ...MATCHES.flatMap((match) => [
        counts.map((count) => ratio(measure, match, count)).join(' / '),
        growth(measure, match),
      ]),
    ]),
  );

  const churn = table(
    [
      'left behind by',
      'heap, first 100 rounds',
      'of it, not code',
      'heap, next 100',
      'listeners',
      'nodes',
    ],
    MATCHES.flatMap((match) => match.slice(0, 2)).map((who) => {
      const left = (measure) => Math.round(median(mainCount, who, measure));
      const sizes = ['firstHeap', 'firstData', 'laterHeap'].map((each) => `${left(each)} kB`);
      return [who, ...sizes, left('listeners'), left('nodes')];
    }),
  );

  return { ratioOf, tables: [...matchTables, scaling, churn].join('\n\n') };
};
