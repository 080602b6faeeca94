import { create } from './dom.js';
import type { Download } from './downloads.js';
import type { Times } from './tracker.js';

const timeOf = (time: number) =>
  time < 1000 ? `${Math.round(time)}\u00a0ms` : `${(time / 1000).toFixed(1)}\u00a0s`;

const sizeOf = (bytes: number) => {
  if (bytes === 0) return 'size unknown';
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;
};

// In ms. The scale doubles from here, so that the bars seldom move.
const SHORTEST_SCALE = 500;

const endOf = ({ ready, failed, blocked }: Times) => ready ?? failed ?? blocked;

/** The time at the right end of every bar. The left end is the start of the navigation. */
export const scaleOf = (all: Times[]) => {
  const latest = all.reduce((most, times) => Math.max(most, endOf(times) ?? 0), SHORTEST_SCALE);
  return SHORTEST_SCALE * 2 ** Math.ceil(Math.log2(latest / SHORTEST_SCALE));
};

const markOf = (className: string, from: number, to: number, scale: number) => {
  const mark = create('i', { className });
  mark.style.left = `${(100 * from) / scale}%`;
  mark.style.width = `${(100 * (Math.min(to, scale) - from)) / scale}%`;
  return mark;
};

const barOf = (from: number, to: number, scale: number, download?: Download) =>
  create(
    'div',
    { className: 'bar' },
    markOf('wait', from, to, scale),
    download && markOf('download', download.start, download.end, scale),
  );

export const legendOf = (scale: number) => [
  create('span', {}, '0'),
  create('span', { className: 'key' }, create('i', { className: 'wait' }), 'trigger to start'),
  create('span', { className: 'key' }, create('i', { className: 'download' }), 'download'),
  create('span', {}, timeOf(scale)),
];

/** An island's steps so far, in words and as a bar. */
export const timelineOf = (times: Times, scale: number, download?: Download) => {
  const { met, ready } = times;
  const settled = endOf(times);
  const steps: string[] = [];
  if (met !== undefined) steps.push(`trigger at ${timeOf(met)}`);
  if (download) {
    steps.push(`download ${timeOf(download.end - download.start)}, ${sizeOf(download.bytes)}`);
  }
  if (settled !== undefined) {
    steps.push(`${ready === undefined ? 'failure' : 'start'} at ${timeOf(settled)}`);
  }
  if (steps.length === 0) return [];

  const words = create('p', { className: 'steps' }, steps.join(' → '));
  if (met === undefined || settled === undefined) return [words];
  return [barOf(met, settled, scale, download), words];
};
