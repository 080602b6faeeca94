import type { Condition, Strategy } from '../strategy/types.js';
import { faultOf, isMet, type Mirror } from './mirror.js';
import { alpineName } from './page.js';
import type { Tracked } from './tracker.js';

export const textOf = ({ name, argument }: Condition) => (argument ? `${name}(${argument})` : name);

export const labelOf = ({ element, name }: Tracked) =>
  `${name || element.localName}${element.id ? ` #${element.id}` : ''}`;

/** The part of an expression that is still awaited, in words. */
const awaited = (part: Strategy, statuses: Mirror['statuses'], isInner = false): string => {
  if (!('operator' in part)) return textOf(part);
  const left = part.operands.filter((each) => !isMet(each, statuses));
  const word = { '||': ' or ', '&&': ' and ', then: ', then ' }[part.operator];
  const text = left.map((each) => awaited(each, statuses, isInner || !!left[1])).join(word);
  return isInner && left[1] ? `(${text})` : text;
};

/** Why an element is as it is. `blocker` is the nearest lazy one around it that has not started. */
export const reasonOf = (record: Tracked, blocker?: Tracked) => {
  const { element, kind, state, mirror, expression, failure, isForced } = record;
  const { tree, statuses } = mirror;
  if (failure) return failure;
  if (expression === null) return 'Waits for a script to call loadDynamicComponent.';
  const fault = faultOf(expression, mirror);
  if (fault || !tree) return `${fault}. A bad expression loads at once.`;
  if (state === 'ready') return isForced ? 'Loaded from here.' : '';
  const ignored = `[${alpineName('ignore')}]:not([${alpineName('load')}])`;
  if (kind === 'Alpine' && element.closest(ignored)) return 'It is inside an x-ignore.';

  if (state === 'waiting' && !isForced && !isMet(tree, statuses)) {
    const isForeign = [...statuses.values()].includes('foreign');
    const isUnseen = /visible/i.test(awaited(tree, statuses)) && !element.getClientRects().length;
    return [
      `Waits for ${awaited(tree, statuses)}.`,
      isUnseen && kind !== 'Dynamic' ? 'It is not displayed.' : '',
      isForeign ? 'A trigger that is not built in cannot be watched from here.' : '',
    ]
      .join(' ')
      .trim();
  }
  if (blocker) return `Waits for the lazy element around it, ${labelOf(blocker)}.`;
  if (state === 'loading') return 'Its code is on the way, or is starting.';
  return `Its expression is met. If it stays like this, nothing has started Bide for ${kind} elements.`;
};
