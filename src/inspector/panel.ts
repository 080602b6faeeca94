import { remember } from '../strategy/remember.js';
import { create } from './dom.js';
import type { Download } from './downloads.js';
import { blockersOf, loadNow } from './load-now.js';
import { createOutline } from './outline.js';
import { labelOf, reasonOf } from './reason.js';
import { createRow } from './row.js';
import type { Tracked } from './tracker.js';

// Only so many rows are drawn at first, whatever the page holds.
const PAGE = 50;
const STATES = ['waiting', 'loading', 'ready', 'error'] as const;

const inPageOrder = ({ element: one }: Tracked, { element: other }: Tracked) =>
  one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** The overlay's elements, and the way to bring them up to date. */
export const createPanel = (
  records: Map<Element, Tracked>,
  downloadOf: (record: Tracked) => Download | undefined,
) => {
  const { frame, point } = createOutline();
  const rows = new WeakMap<Tracked, ReturnType<typeof createRow>>();
  let shown = PAGE;

  const refilter = () => {
    shown = PAGE;
    draw();
  };
  const search = create('input', {
    type: 'search',
    placeholder: 'Name, id or trigger',
    ariaLabel: 'Search',
    oninput: refilter,
  });
  const filter = create(
    'select',
    { ariaLabel: 'State', onchange: refilter },
    create('option', { value: '' }, 'any state'),
    ...STATES.map((state) => create('option', {}, state)),
  );
  const list = create('ul', { className: 'rows' });
  const note = create('p', { className: 'note' });
  const showMore = () => {
    shown += PAGE;
    draw();
    list.children[shown - PAGE]?.querySelector('button')?.focus();
  };
  const more = create('button', { onclick: showMore }, 'Show more');
  const panel = create(
    'section',
    { className: 'panel', id: 'panel', ariaLabel: 'Bide inspector', hidden: true },
    create('div', { className: 'filters' }, search, filter),
    create('div', { className: 'scroller' }, list, create('footer', {}, note, more)),
  );

  const setOpen = (isOpen: boolean) => {
    panel.hidden = !isOpen;
    toggle.ariaExpanded = `${isOpen}`;
    point();
    draw();
  };
  const toggle = create('button', {
    className: 'toggle',
    ariaExpanded: 'false',
    onclick: () => setOpen(!!panel.hidden),
  });
  const root = create('aside', { ariaLabel: 'Lazy elements' }, frame, toggle, panel);
  root.onkeydown = (event) => {
    // The page's own shortcuts must not hear what is typed here.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    setOpen(false);
    toggle.focus();
  };

  const load = (record: Tracked) => {
    loadNow(record, records);
    draw();
  };

  const drawRows = () => {
    const words = search.value.toLowerCase();
    const matching = [...records.values()].filter(
      (each) =>
        (!filter.value || each.state === filter.value) &&
        `${labelOf(each)} ${each.kind} ${each.expression ?? ''}`.toLowerCase().includes(words),
    );
    const wanted = matching
      .sort(inPageOrder)
      .slice(0, shown)
      .map((record) => {
        const { row, draw: drawRow } = remember(rows, record, () =>
          createRow(record, { point, load }),
        );
        drawRow(reasonOf(record, blockersOf(record, records)[0]), downloadOf(record));
        return row;
      });
    for (const row of [...list.children] as HTMLLIElement[]) {
      if (wanted.includes(row)) continue;
      if (row.matches(':focus-within')) filter.focus();
      row.remove();
    }
    // A row that is in its place is left there, with its focus.
    wanted.forEach((row, index) => {
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    });
    note.textContent = records.size
      ? `${wanted.length} of ${matching.length}`
      : 'This page has no lazy element.';
    more.hidden = wanted.length === matching.length;
  };

  const draw = () => {
    const states = [...records.values()].map(({ state }) => state);
    const counts = STATES.map((state) => [states.filter((each) => each === state).length, state]);
    const summary = counts
      .flatMap(([count, state]) => (count ? `${count} ${state}` : []))
      .join(', ');
    toggle.textContent = `Bide: ${summary || 'nothing lazy'}`;
    if (!panel.hidden) drawRows();
  };

  return { root, draw, close: () => setOpen(false) };
};
