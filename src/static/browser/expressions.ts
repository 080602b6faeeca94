import type { loadDynamicComponent } from '../../gdom/dynamic.js';
import { report } from '../../island/report.js';
import type { loadAssets } from '../../network/assets.js';
import type { when } from '../../triggers/when.js';
import { rootsAfter, widgetMarks } from './marks.js';
import { INSERTED, readWidgets } from './metadata.js';

/** Loads each widget's scripts, and each `<Dynamic load>`, when its expression is met. */
export const armExpressions = (
  wait: typeof when,
  load: typeof loadAssets,
  insert: typeof loadDynamicComponent,
) => {
  const widgets = readWidgets();
  const armed = new WeakSet<Node>();

  /** Any one of the elements can meet the expression. So can a bare `event` that has the id. */
  const arm = (
    mark: Node,
    id: string,
    expression: string,
    elements: Element[],
    run: () => Promise<unknown>,
  ) => {
    if (armed.has(mark)) return;
    armed.add(mark);
    const controller = new AbortController();
    const named = Object.assign(document.createElement('div'), { id });
    Promise.race(
      [...elements, named].map((element) =>
        wait(expression, { element, signal: controller.signal }),
      ),
    )
      .then(() => {
        controller.abort();
        return run();
      })
      .catch((error) => report(error, mark));
  };

  const scan = () => {
    for (const [mark, { id, load: expression, src }] of widgetMarks(widgets)) {
      if (expression && src) arm(mark, id, expression, rootsAfter(mark), () => load(src));
    }
    for (const placeholder of document.querySelectorAll('[component-id][data-load]')) {
      const id = placeholder.getAttribute('component-id') as string;
      arm(placeholder, id, placeholder.getAttribute('data-load') as string, [placeholder], () =>
        insert(id),
      );
    }
  };

  addEventListener(INSERTED, scan);
  scan();
};
