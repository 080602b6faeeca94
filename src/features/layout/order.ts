import type { Island, Turn } from '../../core/island/island.js';
import { inDocumentOrder, isInView } from '../../support/position.js';
import { remember } from '../../support/remember.js';

// Up to so many eager islands keep the document's order, since a later one may rely on an earlier.
// With more, the visitor would notice the wait.
const MOST_IN_DOCUMENT_ORDER = 100;

/** Measured when first needed, and again after a scroll: measuring thousands takes time. */
let inView = new WeakMap<Turn, boolean>();

export const forgetPositions = () => {
  inView = new WeakMap();
};

const isEager = ({ armed }: Island) => {
  const strategy = armed[0]?.strategy;
  return strategy && 'name' in strategy && ['eager', 'immediate'].includes(strategy.name);
};

/** Whether `inOrder` has found that no one is looking at a turn's island. */
export const isUnwatched = (turn: Turn) => inView.get(turn) === false && turn.island.urgency === 0;

/** Gives the turns with the most urgent first. Equals stay in the order that they came in. */
export const inOrder = (turns: Turn[]) => {
  const eagerCount = turns.filter(({ island }) => isEager(island)).length;
  const putsEagerFirst = eagerCount > 0 && eagerCount <= MOST_IN_DOCUMENT_ORDER;
  const eager: Turn[] = [];
  const seen: Turn[] = [];
  const rest: Turn[] = [];
  for (const turn of turns) {
    const { island } = turn;
    if (putsEagerFirst && isEager(island)) eager.push(turn);
    else if (remember(inView, turn, () => isInView(island.element))) seen.push(turn);
    else rest.push(turn);
  }
  eager.sort((one, other) => inDocumentOrder(one.island.element, other.island.element));
  return eager.concat(seen, rest);
};
