import { dynamics, findDynamics } from '../../gdom/dynamic.js';
import type { Island } from '../../core/island/island.js';
import { wake } from '../../core/island/life-cycle.js';
import { armFor } from '../../core/island/expression.js';
import { islandOf } from '../../core/island/registry.js';
import { on } from '../../support/on.js';
import type { Stop } from '../../support/stop.js';
import { findMarks } from './marks.js';
import { INSERTED, metadataScript, readWidgets } from './metadata.js';
import { beginWidget, namesakeOf } from './widget.js';

/** Any one of the `targets` can meet the expression. */
const waitFor = (island: Island, expression: string, targets: Element[]) => {
  if (island.expression !== undefined) return;
  island.expression = expression;
  for (const target of targets) {
    if (island.phase === 'waiting')
      armFor(island, expression, (event) => wake(island, event), target);
  }
};

const armWidgets = () => {
  const widgets = readWidgets();
  for (const { comment, index } of findMarks()) {
    const { id, load, src } = widgets[index] ?? {};
    if (id === undefined || !load || !src || islandOf(comment, 'widget')) continue;
    const { island, roots } = beginWidget({ id, src, comment });
    // For a widget with nothing to show, the whole page stands in.
    const targets = roots.length > 0 ? roots : [document.documentElement];
    waitFor(island, load, [...targets, namesakeOf(id)]);
  }
};

const armDynamics = () => {
  findDynamics();
  for (const [id, island] of dynamics()) {
    const load = island.element.getAttribute('data-load');
    if (load !== null) waitFor(island, load, [island.element, namesakeOf(id)]);
  }
};

/** Loads each widget's scripts, and each `<Dynamic load>`, when its expression is met. */
export const armExpressions = (): Stop => {
  const metadata = metadataScript();
  const armAll = () => {
    // Turbo or htmx has shown another page, which runs a runtime of its own.
    if (!metadata?.isConnected) return stop();
    armWidgets();
    armDynamics();
  };
  const stop = on(window, INSERTED, armAll);
  armAll();
  return stop;
};
