import type { Island } from '../core/island/island.js';
import { wake } from '../core/island/life-cycle.js';
import { wakeWithin } from '../core/island/load.js';
import { through } from '../core/points.js';
import { diagnosesOf } from './diagnoses.js';
import { create, unbroken } from './dom.js';
import type { Download } from './downloads.js';
import { progressOf, type Progress } from './progress.js';
import { labelOf, reasonOf } from './reason.js';
import { timelineOf } from './timeline.js';
import { nodesOf, shownStateOf, type Times } from './tracker.js';
import { isUnclaimed } from './unclaimed.js';

const OPERATORS = { '&&': 'All of these', '||': 'Any of these', then: 'These in turn' };

const tallyOf = (operands: Progress[]) =>
  `${operands.filter(({ status }) => status === 'met').length} of ${operands.length} met`;

const treeOf = ({ text, operator, status, operands }: Progress): HTMLElement =>
  create(
    'li',
    { className: status === 'met' ? 'met' : 'unmet' },
    operator ? OPERATORS[operator] : create('code', {}, text),
    ' ',
    create('small', {}, operator && status !== 'not armed' ? tallyOf(operands) : status),
    operator && create('ul', {}, ...operands.map(treeOf)),
  );

/** One island's row. Its buttons stay the same nodes, so that they keep the focus. */
export const createRow = (island: Island, outline: (nodes?: Node[]) => void) => {
  const scrollThere = () =>
    nodesOf(island)
      .find((node) => node instanceof Element)
      ?.scrollIntoView({ block: 'center' });
  const loadNow = () => {
    const wakeIt = island.adapter.attribute ? wakeWithin : wake;
    void through('load', async () => wakeIt(island), island.element);
  };

  const name = create('button', { className: 'name', title: 'Scroll to it', onclick: scrollThere });
  const load = create('button', { className: 'load', onclick: loadNow });
  const badge = create('span', {});
  const details = create('div', {});
  const header = create('header', {}, name, create('small', {}, island.adapter.kind), badge, load);
  const row = create('li', { className: 'row' }, header, details);
  for (const type of ['pointerenter', 'focusin']) {
    row.addEventListener(type, () => outline(nodesOf(island)));
  }
  for (const type of ['pointerleave', 'focusout']) row.addEventListener(type, () => outline());

  let lastDrawn: string | undefined;
  const draw = (times: Times, scale: number, download?: Download) => {
    const label = labelOf(island);
    const state = shownStateOf(island);
    const reason = reasonOf(island);
    const progress = progressOf(island);
    const diagnoses = diagnosesOf(island);
    const drawn = JSON.stringify([
      label,
      state,
      reason,
      diagnoses,
      progress,
      times,
      scale,
      download,
    ]);
    if (drawn === lastDrawn) return;
    lastDrawn = drawn;

    name.textContent = label;
    badge.className = `badge ${state}`;
    badge.textContent = state;
    const canLoad = (state === 'waiting' || state === 'error') && !isUnclaimed(island);
    if (!canLoad && load.matches(':focus')) name.focus();
    load.hidden = !canLoad;
    load.textContent = state === 'error' ? 'Try again' : 'Load now';
    load.setAttribute('aria-label', `${load.textContent}: ${label}`);
    details.replaceChildren(
      create('p', { className: 'reason' }, ...unbroken(reason)),
      ...diagnoses.map((text) => create('p', { className: 'diagnosis' }, ...unbroken(text))),
      progress
        ? create('ul', { className: 'tree' }, treeOf(progress))
        : create('code', {}, island.expression ?? ''),
      ...timelineOf(times, scale, download),
    );
  };
  return { row, draw };
};
