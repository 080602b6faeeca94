import { parse } from '../../whole/language.js';
import { within, type Within } from '../errors.js';
import { findNamed } from '../names.js';
import type { Warn } from '../warnings.js';
import { rebase } from './attributes.js';
import { normaliseBase } from './base.js';
import { completeDocument } from './document.js';
import { modulePreloadsFor } from './eager-modules.js';
import { emit } from './emit.js';
import { outlineOf, strategyOf } from './outline.js';
import { placeWidgets } from './placement.js';
import { planScripts, type PlacedScript } from './scripts.js';
import { toPieces } from './to-pieces.js';
import type { Page, PageWidget, RenderedPage, WidgetPart } from './types.js';

/** What only a build can add to a page. */
interface BuildHooks {
  /** Runs the site's code for one place. */
  run: Within;
  /** Gives the warnings for one `Script`. */
  checkScript: (script: PlacedScript) => string[];
  /** The path of a stylesheet for the head, from the site's root. */
  stylesheet?: string;
}

const named = (what: string, file?: string) => (file ? `${what} (${file})` : what);

const renderWidget = (
  widget: PageWidget,
  data: Record<string, unknown>,
  run: Within,
  warn: Warn,
) => {
  const place = named(`widget "${widget.id}"`, widget.file);
  return run(place, async (): Promise<WidgetPart> => {
    const strategy = strategyOf(widget.loadingStrategy);
    if (strategy !== 'lazy') parse(strategy);
    const key = findNamed(widget.id, Object.getOwnPropertyNames(data), (each) => each);
    const own = key === undefined ? undefined : data[key];
    const props = { data: own, common: data.common, widgetId: widget.id };
    const pieces = await toPieces(widget.component, props, (text) => warn(`${place}: ${text}`));
    return { widget, place, pieces };
  });
};

export const renderInBuild = async (
  page: Page,
  { run, checkScript, stylesheet }: BuildHooks,
): Promise<RenderedPage> => {
  const base = normaliseBase(page.base);
  const warnings = new Set<string>();
  const warn = (text: string) => warnings.add(text);
  const listed = page.widgets ?? [];
  const repeated = listed.find(
    ({ id }, index) => listed.findIndex((each) => each.id === id) < index,
  );
  if (repeated) throw Error(`the widget id "${repeated.id}" is listed twice`);

  const place = named('layout', page.layoutFile);
  const [pieces, widgets] = await Promise.all([
    run(place, () =>
      toPieces(page.layout, { metadata: page.metadata }, (text) => warn(`${place}: ${text}`)),
    ),
    Promise.all(listed.map((widget) => renderWidget(widget, page.data ?? {}, run, warn))),
  ]);
  const layout = { place, pieces };
  const outline = outlineOf(layout, widgets, placeWidgets(layout, widgets, warn), warn);

  const later = [...outline.deferred.values(), ...outline.dynamics.map(({ scripts }) => scripts)];
  for (const text of [outline.page.scripts, ...later].flat().flatMap(checkScript)) warn(text);
  const codeOf = planScripts(outline.page.scripts, later, warn);

  const { html: body, tail, files, runtime } = await emit(outline, widgets, codeOf, base);
  const link = stylesheet ? `<link rel="stylesheet" href="${base}${stylesheet}">` : '';
  const head = link + rebase([...outline.preloads].join(''), base) + modulePreloadsFor(body);
  const html = await within(place, () => completeDocument(body, head, tail));
  const size = (text: string) => Buffer.byteLength(text);
  return {
    html,
    files,
    warnings: [...warnings],
    bytes: {
      initial: size(html + runtime),
      deferred: size(Object.values(files).join('')) - size(runtime),
    },
  };
};

/** Renders one page to its HTML and the files that it needs. Writes nothing. */
export const renderPage = (page: Page): Promise<RenderedPage> =>
  renderInBuild(page, { run: within, checkScript: () => [] });
