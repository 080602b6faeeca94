import { MATCHES, ROWS } from './measures.mjs';

const [LEFT, LONGEST, ROW, TOP] = [270, 450, 38, 48];
const SHOWN = ROWS.filter(({ targets }) => targets.length > 0);
const COLOURS = ['#4338ca', '#0f8a6c'];

/** Draws Bide's median as a share of its peer's, for each measure. */
export const chartOf = (ratioOf) => {
  const height = TOP + ROW * SHOWN.length + 24;
  const ratios = SHOWN.flatMap((measure) => MATCHES.map((match) => ratioOf(measure, match) ?? 0));
  const unit = Math.floor(LONGEST / Math.max(1, ...ratios));
  const legend = MATCHES.map(
    ([ours, peer], index) =>
      `<text x="${LEFT + index * 240}" y="24" fill="${COLOURS[index]}">■ ${ours} / ${peer}</text>`,
  );
  const rows = SHOWN.flatMap((measure, row) => [
    `<text x="${LEFT - 12}" y="${TOP + row * ROW + 18}" text-anchor="end">${measure.label.replace(/, \w+$/, '')}</text>`,
    ...MATCHES.map((match, index) => {
      const ratio = ratioOf(measure, match);
      const [width, y] = [Math.round((ratio ?? 0) * unit), TOP + row * ROW + index * 14];
      return `<rect x="${LEFT}" y="${y}" width="${width}" height="12" fill="${COLOURS[index]}"/>
<text x="${LEFT + width + 5}" y="${y + 10}" font-size="11">${ratio ? ratio.toFixed(2) : 'the peer loses the click'}</text>`;
    }),
  ]);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 ${height}" font-family="sans-serif" font-size="13" fill="#20232b">
<rect width="780" height="${height}" fill="#fff"/>
<path d="M${LEFT + unit} ${TOP - 8}V${height - 24}" stroke="#888" stroke-dasharray="3"/>
<text x="${LEFT + unit}" y="${height - 8}" text-anchor="middle">the peer (shorter is better)</text>
${[...legend, ...rows].join('\n')}
</svg>
`;
};
