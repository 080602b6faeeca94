import { MATCHES, ROWS, summarise } from './measures.mjs';

const number = (value) => value.toFixed(Math.abs(value) < 20 ? 1 : 0);
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const spreadOf = (samples) => {
  const { low, median, high } = summarise(samples);
  if (median === Infinity) return 'lost';
  const upper = high === Infinity ? 'lost' : number(high);
  return number(low) === upper ? number(median) : `${number(median)} (${number(low)}–${upper})`;
};

/** Targets are the project's own, so a miss goes to the terminal and not into the table. */
const cellOf = (label, ratio, target) => {
  if (ratio > target) console.error(`Over its target of ${target}: ${label}, ${ratio.toFixed(2)}`);
  return ratio?.toFixed(2) ?? '';
};

/** One table of the set-ups. Each has `samples[whole, core or peer][measure]`. */
export const setUpsTableOf = (setUps) =>
  table(
    ['set-up', 'the peer', 'the core', 'the whole build'],
    setUps.flatMap(({ rows, samples }) =>
      rows.map(({ measure, label, target }) => {
        const medianOf = (who) => summarise(samples[who][measure]).median;
        const cells = ['core', 'whole'].map((who) =>
          cellOf(`${label}, ${who}`, medianOf(who) / medianOf('peer'), target),
        );
        return [label, spreadOf(samples.peer[measure]), ...cells];
      }),
    ),
  );

/** Turns `samples[page][contestant][measure]` into one table for each peer. */
export const reportOf = (samples) => {
  const summaryOf = ({ page, measure }, who) => summarise(samples[page][who][measure]);
  /** Undefined where a ratio would say nothing. */
  const ratioOf = (row, [ours, peer]) => {
    const ratio = summaryOf(row, ours).median / summaryOf(row, peer).median;
    return row.measure.startsWith('left') || ratio === 0 ? undefined : ratio;
  };

  const tables = MATCHES.map((match, index) =>
    table(
      ['measure', ...match, 'ratio'],
      ROWS.map((row) => {
        return [
          row.label,
          ...match.map((who) => spreadOf(samples[row.page][who][row.measure])),
          cellOf(`${row.label}, ${match[0]}`, ratioOf(row, match), row.targets[index]),
        ];
      }),
    ),
  );
  return { ratioOf, tables: tables.join('\n\n') };
};
