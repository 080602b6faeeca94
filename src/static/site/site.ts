import { within } from '../errors.js';
import { renderChecked } from '../render/render-page.js';
import type { PlacedScript } from '../render/scripts.js';
import { loadSources } from './bundle.js';
import { outerVariablesIn } from './outer-variables.js';
import type { SitemapPage } from './sitemap.js';
import { sourcesIn } from './sources.js';

/** Loads the code that these pages name, and only that. Gives the way to render one of them. */
export const loadSite = async (dir: string, pages: SitemapPage[], base?: string) => {
  const { find, lookUp } = sourcesIn(dir);
  const commonFile = lookUp('handler', 'CommonHandler');
  const files = new Set(commonFile ? [commonFile] : []);
  for (const { url, renderConfig } of pages) {
    await within(`page ${url}`, async () => {
      files.add(find('layout', renderConfig.rootLayout));
      if (renderConfig.dataHandler) files.add(find('handler', renderConfig.dataHandler));
      for (const { id, type } of renderConfig.widgets ?? []) {
        files.add(await within(`widget "${id}"`, () => find('widget', type)));
      }
    });
  }

  const { code, exportOf } = await loadSources(dir, [...files].sort());
  const common =
    commonFile && (await within(`handler (${commonFile})`, () => exportOf(commonFile)()));

  const outerVariablesOf = outerVariablesIn(code);
  const checkScript = ({ id, place, source }: PlacedScript) =>
    outerVariablesOf(source).map(
      (name) =>
        `${place}: the Script "${id}" uses "${name}" from outside it, which the browser will not have. Pass it in options`,
    );

  return async ({ renderConfig }: SitemapPage) => {
    const { rootLayout, dataHandler, metadata, renderId } = renderConfig;
    const widgets = renderConfig.widgets ?? [];
    const handlerFile = dataHandler && find('handler', dataHandler);
    const data = handlerFile
      ? await within(`handler (${handlerFile})`, () =>
          exportOf(handlerFile)(metadata, { widgets, renderId, common }),
        )
      : undefined;
    const layoutFile = find('layout', rootLayout);
    return renderChecked(
      {
        layout: exportOf(layoutFile),
        layoutFile,
        widgets: widgets.map((widget) => {
          const file = find('widget', widget.type);
          return { ...widget, file, component: exportOf(file) };
        }),
        data: data as Record<string, unknown> | undefined,
        metadata,
        base,
      },
      checkScript,
    );
  };
};
