import { diagnose } from '../diagnose/expression.js';
import type { Island } from '../core/island/island.js';
import { alpineName } from '../core/page-alpine.js';
import { readUnlessBare } from '../support/attributes.js';
import { triggers } from '../core/triggers/registry.js';
import type { Diagnosis } from '../diagnose/types.js';
import { slipsIn } from './slips.js';
import { diagnoseTargets } from './targets.js';

const inWords = ({ severity, message, fix = '' }: Diagnosis, place = '') =>
  `${severity === 'error' ? 'Error' : 'Warning'}${place}: ${message}. ${fix}`.trim();

/** What `bide check` would say of an island, and what only the running page shows, as sentences. */
export const diagnosesOf = (island: Island) => {
  const { adapter, element, expression } = island;
  const isAlpine = adapter.kind === 'Alpine';
  const attribute = isAlpine ? alpineName('load') : 'data-bide';
  const written = [
    [isAlpine ? 'x-load' : attribute, expression ?? readUnlessBare(element, attribute)],
    ['prefetch', adapter.attribute ? readUnlessBare(element, `${attribute}-prefetch`) : null],
    ['ax-load', isAlpine ? element.getAttribute('ax-load') : null],
  ] as const;
  const ofExpressions = written.flatMap(([name, text]) =>
    (text === null ? [] : diagnose(name, text, triggers())).map((each) =>
      inWords(each, name === 'prefetch' ? ' in the prefetch' : ''),
    ),
  );
  const others = [...slipsIn(element), ...diagnoseTargets(island)];
  return [...ofExpressions, ...others.map((each) => inWords(each))];
};
