import type { Strategy } from '../strategy/types.js';
import { create } from './dom.js';
import type { Download } from './downloads.js';
import { isMet, type Mirror } from './mirror.js';
import { labelOf, textOf } from './reason.js';
import type { Tracked } from './tracker.js';

const OPERATORS = { '&&': 'all of', '||': 'any of', then: 'in turn' };

const treeOf = (part: Strategy, statuses: Mirror['statuses']): HTMLElement => {
  const isDone = isMet(part, statuses);
  const isLeaf = !('operator' in part);
  const status = isLeaf ? statuses.get(part) : 'waiting';
  const unmet = { waiting: 'not met', met: 'met', foreign: 'not watched' }[status ?? 'waiting'];
  return create(
    'li',
    { className: isDone ? 'met' : 'unmet' },
    isLeaf ? create('code', {}, textOf(part)) : OPERATORS[part.operator],
    ' ',
    create('small', {}, isDone ? 'met' : status ? unmet : 'not armed'),
    !isLeaf && create('ul', {}, ...part.operands.map((each) => treeOf(each, statuses))),
  );
};

const timeOf = (time: number) =>
  time < 1000 ? `${Math.round(time)}\u00a0ms` : `${(time / 1000).toFixed(1)}\u00a0s`;

const sizeOf = (bytes: number) => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`);

/** The steps in words, and as a bar from the trigger, or an earlier download, to the start. */
const timelineOf = ({ mirror, loadingAt, settledAt, state }: Tracked, download?: Download) => {
  const trigger = Math.min(mirror.metAt ?? Infinity, loadingAt ?? Infinity);
  const isTriggered = trigger < Infinity;
  if (!isTriggered && !download) return [];
  const steps = [
    isTriggered && `trigger at ${timeOf(trigger)}`,
    download &&
      `download ${timeOf(download.end - download.start)}, ${download.bytes ? sizeOf(download.bytes) : 'size unknown'}`,
    settledAt !== undefined && `${state === 'error' ? 'failure' : 'start'} at ${timeOf(settledAt)}`,
  ];
  const words = create('p', { className: 'steps' }, steps.filter(Boolean).join(' → '));
  if (!isTriggered || settledAt === undefined) return [words];

  const share = (time: number) =>
    Math.min(1, Math.max(0, (time - trigger) / (settledAt - trigger || 1)));
  const span = create('i', {});
  span.style.marginLeft = `${100 * share(download?.start ?? 0)}%`;
  span.style.width = `${100 * (share(download?.end ?? 0) - share(download?.start ?? 0))}%`;
  return [create('div', { className: 'bar' }, span), words];
};

export interface RowActions {
  /** Outlines an element, or nothing. */
  point(element?: Element): void;
  load(record: Tracked): void;
}

/** One element's row. Its buttons stay the same nodes, so that they keep the focus. */
export const createRow = (record: Tracked, actions: RowActions) => {
  const { element, mirror } = record;
  const label = labelOf(record);
  const show = create(
    'button',
    {
      className: 'name',
      title: 'Scroll to it',
      onclick: () => element.scrollIntoView({ block: 'center' }),
    },
    label,
  );
  const load = create('button', { className: 'load', onclick: () => actions.load(record) });
  const [badge, details] = [create('span', {}), create('div', {})];
  const kind = create('small', {}, record.kind);
  const row = create(
    'li',
    { className: 'row' },
    create('header', {}, show, kind, badge, load),
    details,
  );
  for (const type of ['pointerenter', 'focusin'])
    row.addEventListener(type, () => actions.point(element));
  for (const type of ['pointerleave', 'focusout'])
    row.addEventListener(type, () => actions.point());

  let drawn: string;
  const draw = (reason: string, download?: Download) => {
    const { state, version } = record;
    const wanted = JSON.stringify([version, reason, download]);
    if (drawn === wanted) return;
    drawn = wanted;
    badge.className = `badge ${state}`;
    badge.textContent = state;
    const isDone = state === 'ready' || state === 'loading';
    if (isDone && load.matches(':focus')) show.focus();
    load.hidden = isDone;
    load.textContent = state === 'error' ? 'Try again' : 'Load now';
    load.ariaLabel = `${load.textContent}: ${label}`;
    details.replaceChildren(
      create('p', { className: 'reason' }, reason),
      mirror.tree
        ? create('ul', { className: 'tree' }, treeOf(mirror.tree, mirror.statuses))
        : create('code', {}, record.expression ?? ''),
      ...timelineOf(record, download),
    );
  };
  return { row, draw };
};
