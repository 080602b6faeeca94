import { MATCHES, ROWS, summarise } from './measures.mjs';

const number = (value) => value.toFixed(Math.abs(value) < 20 ? 1 : 0);
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const spreadOf = (samples) => {
  const { low, median, high } = summarise(samples);
  if (median === Infinity) return 'lost';
  return number(low) === number(high)
    ? number(median)
    : `${number(median)} (${number(low)}–${number(high)})`;
};

/** One table of the set-ups. Each has `samples[whole, core or peer][measure]`. */
export const setUpsTableOf = (setUps) =>
  table(
    ['set-up', 'the peer', 'Bide, as a ratio', 'the core alone', 'target'],
    setUps.flatMap(({ rows, samples }) =>
      rows.map(({ measure, label, target }) => {
        const medianOf = (who) => summarise(samples[who][measure]).median;
        const ratios = ['whole', 'core'].map((who) => medianOf(who) / medianOf('peer'));
        const cells = ratios.map(
          (ratio) => ratio.toFixed(2) + (ratio > target ? ', **missed**' : ''),
        );
        return [label, spreadOf(samples.peer[measure]), ...cells, target];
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
      ['measure', ...match, 'ratio', 'target'],
      ROWS.map((row) => {
        const ratio = ratioOf(row, match);
        const target = row.targets[index] ?? '';
        const verdict = target && ratio > target ? ', **missed**' : '';
        return [
          row.label,
          ...match.map((who) => spreadOf(samples[row.page][who][row.measure])),
          ratio?.toFixed(2) ?? '',
          target + verdict,
        ];
      }),
    ),
  );
  return { ratioOf, tables: tables.join('\n\n') };
};
