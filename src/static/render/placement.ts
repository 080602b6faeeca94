import { findNamed, tidyName } from '../names.js';
import type { Piece, Slot } from '../pieces.js';
import type { Part, WidgetPart } from './types.js';

const slotsIn = (pieces: Piece[]): Slot[] =>
  pieces.flatMap((piece) => {
    if (typeof piece === 'string') return [];
    return piece.kind === 'dynamic' ? slotsIn(piece.pieces) : piece.kind === 'slot' ? [piece] : [];
  });

/** Decides which widgets go in which placeholder. Throws for a widget that has no place. */
export const placeWidgets = (layout: Part, widgets: WidgetPart[], warn: (text: string) => void) => {
  const placement = new Map<Slot, WidgetPart[]>();
  const unplaced = new Set(widgets);
  const catchAlls: Slot[] = [];

  for (const { place, pieces } of [layout, ...widgets]) {
    for (const slot of slotsIn(pieces)) {
      const part = findNamed(slot.id ?? '', widgets, ({ widget }) => widget.id);
      if (!slot.id) catchAlls.push(slot);
      else if (slot.dummy) continue;
      else if (!part) warn(`${place}: the page lists no widget for the placeholder "${slot.id}"`);
      else {
        const { type = slot.type } = part.widget;
        if (slot.type && tidyName(String(slot.type)) !== tidyName(String(type))) {
          warn(
            `${place}: the placeholder "${slot.id}" has the type "${slot.type}", but the page lists "${type}"`,
          );
        }
        placement.set(slot, [part]);
        unplaced.delete(part);
      }
    }
  }
  const catchAll = catchAlls.find(({ dummy }) => !dummy) ?? catchAlls[0];
  if (catchAll) placement.set(catchAll, [...unplaced]);

  const reached = new Set<Part>();
  const visit = (part: Part, around: Part[]) => {
    if (around.includes(part)) throw Error(`${part.place}: it holds its own placeholder`);
    reached.add(part);
    for (const slot of slotsIn(part.pieces)) {
      for (const inner of placement.get(slot) ?? []) visit(inner, [...around, part]);
    }
  };
  visit(layout, []);
  const lost = widgets.find((part) => !reached.has(part));
  if (lost) {
    throw Error(
      `${lost.place}: it has no place to go. Add <WidgetPlaceholder id="${lost.widget.id}" /> to the ${layout.place}`,
    );
  }
  return placement;
};
