import { diagnose } from '../diagnose/expression.js';
import type { Island } from '../core/island/island.js';
import { alpineName } from '../core/page-alpine.js';
import { readUnlessBare } from '../support/attributes.js';
import { triggers } from '../core/triggers/registry.js';

/** What `bide check` would say of an island's expressions, as sentences. */
export const diagnosesOf = ({ adapter, element, expression }: Island) => {
  const isAlpine = adapter.kind === 'Alpine';
  const attribute = isAlpine ? alpineName('load') : 'data-bide';
  const written = [
    [isAlpine ? 'x-load' : attribute, expression ?? readUnlessBare(element, attribute)],
    ['prefetch', adapter.attribute ? readUnlessBare(element, `${attribute}-prefetch`) : null],
    ['ax-load', isAlpine ? element.getAttribute('ax-load') : null],
  ] as const;
  return written.flatMap(([name, text]) =>
    (text === null ? [] : diagnose(name, text, triggers())).map(({ severity, message, fix = '' }) =>
      `${severity === 'error' ? 'Error' : 'Warning'}${name === 'prefetch' ? ' in the prefetch' : ''}: ${message}. ${fix}`.trim(),
    ),
  );
};
