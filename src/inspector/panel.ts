import type { Island } from '../core/island/island.js';
import { inDocumentOrder } from '../support/position.js';
import { remember } from '../support/remember.js';
import { create, labelled } from './dom.js';
import type { Download } from './downloads.js';
import { createOutline } from './outline.js';
import { labelOf } from './reason.js';
import { createRow } from './row.js';
import { legendOf, scaleOf } from './timeline.js';
import { nodesOf, shownStateOf, STATES, type Times } from './tracker.js';

// Only so many rows are drawn at first, whatever the page holds.
const PAGE = 50;

interface Facts {
  islands: () => Island[];
  timesOf: (island: Island) => Times;
  downloadOf: (island: Island, times: Times) => Download | undefined;
}

const inPageOrder = (islands: Island[]) =>
  islands
    .map((island) => ({
      island,
      node: nodesOf(island).find((node) => node.isConnected) ?? document,
    }))
    .sort((one, other) => inDocumentOrder(one.node, other.node))
    .map(({ island }) => island);

const summaryOf = (islands: Island[]) => {
  const counts = STATES.flatMap((state) => {
    const count = islands.filter((island) => shownStateOf(island) === state).length;
    return count > 0 ? `${count} ${state}` : [];
  });
  return counts.join(', ') || 'nothing lazy';
};

/** The overlay's elements, and the way to bring them up to date. */
export const createPanel = (facts: Facts) => {
  const { frame, point } = createOutline();
  const rows = new WeakMap<Island, ReturnType<typeof createRow>>();
  let shown = PAGE;

  const refilter = () => {
    shown = PAGE;
    draw();
  };
  const search = create('input', {
    type: 'search',
    placeholder: 'Name, id or trigger',
    oninput: refilter,
  });
  const filter = create(
    'select',
    { onchange: refilter },
    create('option', { value: '' }, 'any state'),
    ...STATES.map((state) => create('option', {}, state)),
  );
  const list = create('ul', { className: 'rows' });
  const legend = create('p', { className: 'legend' });
  const note = create('p', { className: 'note' });
  const showMore = () => {
    shown += PAGE;
    draw();
    list.children[shown - PAGE]?.querySelector('button')?.focus();
  };
  const more = create('button', { onclick: showMore }, 'Show more');
  const panel = create(
    'section',
    { className: 'panel', id: 'panel', hidden: true },
    create('div', { className: 'filters' }, labelled('Search', search), labelled('State', filter)),
    legend,
    create('div', { className: 'scroller' }, list, create('footer', {}, note, more)),
  );

  const setOpen = (isOpen: boolean) => {
    panel.hidden = !isOpen;
    toggle.setAttribute('aria-expanded', String(isOpen));
    point();
    draw();
  };
  const toggle = create('button', {
    className: 'toggle',
    onclick: () => setOpen(Boolean(panel.hidden)),
  });
  toggle.setAttribute('aria-expanded', 'false');
  const root = labelled(
    'Lazy elements',
    create('aside', {}, frame, toggle, labelled('Bide inspector', panel)),
  );
  root.onkeydown = (event) => {
    // The page's own shortcuts must not hear what is typed here.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    setOpen(false);
    toggle.focus();
  };

  const isMatch = (island: Island) => {
    const text = `${labelOf(island)} ${island.adapter.kind} ${island.expression ?? ''}`;
    const hasState = filter.value === '' || filter.value === shownStateOf(island);
    return hasState && text.toLowerCase().includes(search.value.toLowerCase());
  };

  const rowFor = (island: Island, scale: number): Element => {
    const { row, draw: drawRow } = remember(rows, island, () => createRow(island, point));
    const times = facts.timesOf(island);
    drawRow(times, scale, facts.downloadOf(island, times));
    return row;
  };

  const drawRows = (islands: Island[]) => {
    const matching = inPageOrder(islands.filter(isMatch));
    const scale = scaleOf(islands.map(facts.timesOf));
    legend.replaceChildren(...legendOf(scale));
    const wanted = matching.slice(0, shown).map((island) => rowFor(island, scale));
    for (const row of [...list.children]) {
      if (wanted.includes(row)) continue;
      if (row.matches(':focus-within')) filter.focus();
      row.remove();
    }
    // A row that is in its place is left there, with its focus.
    wanted.forEach((row, index) => {
      if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
    });
    note.textContent =
      islands.length > 0
        ? `${wanted.length} of ${matching.length}`
        : 'This page has no lazy element.';
    more.hidden = wanted.length === matching.length;
  };

  const draw = () => {
    const islands = facts.islands();
    toggle.textContent = `Bide: ${summaryOf(islands)}`;
    if (!panel.hidden) drawRows(islands);
  };

  return { root, draw, close: () => setOpen(false) };
};
