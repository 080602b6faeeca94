import { arm } from '../strategy/arm.js';
import { parseExpression } from '../strategy/parser.js';
import type { Stop } from '../strategy/stop.js';
import type { Condition, Strategy } from '../strategy/types.js';
import { triggers } from '../triggers/registry.js';
import { page } from './page.js';

/** `foreign` is a trigger that the page has defined. Running it twice could have effects. */
export type Status = 'waiting' | 'met' | 'foreign';

/** An expression armed a second time, since the runtime has no bytes to spare for telling. */
export interface Mirror {
  tree?: Strategy;
  /** A condition that is not here has not been armed. */
  statuses: Map<Condition, Status>;
  /** When the whole was met. */
  metAt?: number;
  error?: string;
  stop: Stop;
}

const isBuiltIn = (name: string) => Object.hasOwn(triggers, name);

// Takes any name, since the page's own triggers are in a registry that is out of reach.
const ANY_NAME = new Proxy(triggers, {
  get: (known, name: string) => {
    if (isBuiltIn(name)) return known[name];
    return /^[\w-]+$/.test(name) && name !== 'then' ? [null, /^/] : undefined;
  },
});

export const isMet = (part: Strategy, statuses: Mirror['statuses']): boolean =>
  'operator' in part
    ? part.operands[part.operator === '||' ? 'some' : 'every']((each) => isMet(each, statuses))
    : statuses.get(part) === 'met';

export const mirrorOf = (expression: string | null, element: Element, onChange: () => void) => {
  const mirror: Mirror = { statuses: new Map(), stop() {} };
  const { statuses } = mirror;
  if (expression === null) return mirror;
  try {
    mirror.tree = parseExpression(expression, ANY_NAME);
    mirror.stop = arm(
      mirror.tree,
      () => (mirror.metAt = performance.now()),
      (condition, fire) => {
        const { name, argument } = condition;
        statuses.set(condition, isBuiltIn(name) ? 'waiting' : 'foreign');
        if (!isBuiltIn(name)) return;
        const onMet = () => {
          statuses.set(condition, 'met');
          fire();
          onChange();
        };
        return triggers[name]?.[0](onMet, { element, argument });
      },
    );
  } catch (error) {
    mirror.error = (error as Error).message;
  }
  return mirror;
};

/** What is wrong with an expression. Only `window.Bide` can tell a typo from the page's trigger. */
export const faultOf = (expression: string, { error }: Mirror) => {
  try {
    page().Bide?.parse?.(expression);
    return error;
  } catch (thrown) {
    return (thrown as Error).message;
  }
};
