import { DYNAMIC_TYPE, INSERTED, type WidgetEntry } from '../browser/metadata.js';
import { escapeHtml, toJson } from '../escape.js';
import { hashOf, OWN_FOLDER } from '../hash.js';
import { hasAttribute, rebase } from './attributes.js';
import { strategyOf, type outlineOf, type Section } from './outline.js';
import { runtimeOf, type Feature } from './runtime.js';
import type { Batch } from './scripts.js';
import type { WidgetPart } from './types.js';

// The core holds clicks. Only where a visitor can enter something is there more to tell.
const FIELD = /<(input|select|textarea)[\s/>]|\scontenteditable\b/i;

const hasField = ({ pieces }: WidgetPart) =>
  pieces.some((piece) =>
    typeof piece === 'string'
      ? FIELD.test(piece)
      : piece.kind !== 'script' && piece.kind !== 'preload',
  );

/** Turns an outline into the page's HTML, what goes at the end of its body, and its files. */
export const emit = async (
  { page, dynamics, deferred }: ReturnType<typeof outlineOf>,
  widgets: WidgetPart[],
  codeOf: (batch: Batch) => string[],
  base: string,
) => {
  const files: Record<string, string> = {};
  const features = new Set<Feature>();
  const addFile = (content: string, extension: string, prefix = '') => {
    const path = `${OWN_FOLDER}/${prefix}${hashOf(content)}.${extension}`;
    files[path] = content;
    return base + path;
  };

  const noteExpression = (expression = '') => {
    if (/\bvisible\b/i.test(expression)) features.add('visible');
    if (expression.includes('#')) features.add('openers');
  };

  const entries = widgets.map((part): WidgetEntry => {
    const strategy = strategyOf(part.widget.loadingStrategy);
    const code = codeOf(deferred.get(part) ?? []).map(
      (each) => `try { ${each} } catch (error) { reportError(error) }\n`,
    );
    if (code[0]) {
      features.add(strategy === 'lazy' ? 'lazy' : 'expressions');
      if (hasField(part)) features.add('replay');
      noteExpression(strategy);
    }
    return {
      id: part.widget.id,
      v: hashOf(JSON.stringify(part.pieces)),
      ...(strategy === 'lazy' ? { lazy: true } : strategy !== 'eager' && { load: strategy }),
      // The id keeps two widgets with the same code from sharing a file, which would run only once.
      ...(code[0] && { src: addFile(`// ${toJson(part.widget.id)}\n${code.join('')}`, 'js') }),
    };
  });
  for (const { load } of dynamics) noteExpression(load);
  if (dynamics.length > 0) features.add('dynamics');
  if (dynamics.some(({ load }) => load !== undefined)) features.add('expressions');

  const htmlOf = ({ content }: Section): string => {
    const html = content.map((each) => {
      if (typeof each === 'string') return each;
      const code = [
        ...codeOf(each.scripts),
        ...(features.has('expressions') ? [`dispatchEvent(new Event("${INSERTED}"));`] : []),
      ];
      // Each removes itself, so as not to count as a child of a grid or a carousel.
      const scripts = code.map(
        (line) => `<script>document.currentScript.remove();${line}</script>`,
      );
      const src = addFile(htmlOf(each) + scripts.join(''), 'html');
      // A template is valid anywhere. It has no box, unless `visible` may need one.
      const load =
        each.load === undefined
          ? ''
          : ` data-load="${escapeHtml(each.load)}" style="display:block"`;
      return `<template component-type="${DYNAMIC_TYPE}" component-id="${escapeHtml(each.id)}" data-src="${src}"${load}></template>`;
    });
    const whole = rebase(html.join(''), base);
    if (hasAttribute(whole, 'data-bide')) features.add('plain');
    if (hasAttribute(whole, 'x-load')) features.add('alpine');
    return whole;
  };

  const html = htmlOf(page);
  const eager = codeOf(page.scripts).map((code) => `<script>${code}</script>`);
  const needsGDom = eager[0] || dynamics[0] || entries.some(({ src }) => src);
  const needed: Feature[] = [...(needsGDom ? (['gDom'] as const) : []), ...features];
  const runtime = needed[0] ? await runtimeOf(needed, base) : '';
  const hasMetadata = runtime || entries.some(({ lazy, load }) => lazy || load);
  const tail = [
    hasMetadata
      ? `<script type="application/json" id="w-m">${toJson({ w: entries })}</script>`
      : '',
    runtime && `<script src="${addFile(runtime, 'js', 'app.')}"></script>`,
    ...eager,
  ];
  return { html, tail: tail.join(''), files, runtime };
};
