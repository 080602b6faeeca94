import { inDocumentOrder, isInView } from '../support/position.js';
import type { Island } from './island.js';

/** A step that waits in the queue. */
export interface Turn {
  island: Island;
  step: () => void;
  /** Measured when first needed, and again after a scroll: measuring thousands takes time. */
  isInView?: boolean;
}

// Up to so many eager islands keep the document's order, since a later one may rely on an earlier.
// With more, the visitor would notice the wait.
const MOST_IN_DOCUMENT_ORDER = 100;

export const isTouched = ({ island }: Turn) => island.isTouched === true;

/** Whether `inOrder` has found that no one is looking at a turn's island. */
export const isUnwatched = (turn: Turn) => turn.isInView === false && !isTouched(turn);

/** Gives the turns with the most urgent first. Equals stay in the order that they came in. */
export const inOrder = (turns: Turn[]) => {
  const isLargeBurst = turns.filter(({ island }) => island.isEager).length > MOST_IN_DOCUMENT_ORDER;
  const touched: Turn[] = [];
  const eager: Turn[] = [];
  const inView: Turn[] = [];
  const rest: Turn[] = [];
  for (const turn of turns) {
    const { isEager, element } = turn.island;
    if (isTouched(turn)) touched.push(turn);
    else if (isEager && !isLargeBurst) eager.push(turn);
    else if ((turn.isInView ??= isInView(element))) inView.push(turn);
    else rest.push(turn);
  }
  eager.sort((one, other) => inDocumentOrder(one.island.element, other.island.element));
  return touched.concat(eager, inView, rest);
};
