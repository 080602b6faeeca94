import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, printParseErrorCode, visit } from 'jsonc-parser';
import { tidyName, tidyPath, trim } from '../names.js';
import type { Warn } from '../warnings.js';
import { keyWarningsFor } from './sitemap-keys.js';
import { decodeText, encodingOf } from './text.js';

export const SITEMAP = 'streak.sitemap.json';

export interface SitemapPage {
  url: string;
  renderConfig: {
    renderId?: string;
    rootLayout: string;
    dataHandler?: string;
    metadata?: unknown;
    widgets?: { id: string; type: string; loadingStrategy?: string }[];
  };
}

/** The path of a folder's sitemap. Throws if it has none. */
export const findSitemap = (dir: string) => {
  const path = join(dir, SITEMAP);
  if (!existsSync(path)) throw Error(`there is no ${SITEMAP} in ${dir}`);
  return path;
};

const decode = (bytes: Buffer) => {
  // A URL in a guessed encoding would be a page at the wrong address.
  const text = encodingOf(bytes) === 'windows-1252' ? undefined : decodeText(bytes);
  if (text !== undefined) return text;
  throw Error(`${SITEMAP}: expected UTF-8 or UTF-16. Save it again in one of those`);
};

const parseText = (text: string, warn: Warn): unknown => {
  const at = (line: number, column: number) => `${SITEMAP}, line ${line + 1}, column ${column + 1}`;
  const keys: Set<string>[] = [];
  visit(
    text,
    {
      onObjectBegin: () => void keys.push(new Set()),
      onObjectEnd: () => void keys.pop(),
      onObjectProperty(key, _offset, _length, line, column) {
        if (keys.at(-1)?.has(key))
          warn(`${at(line, column)}: "${key}" is repeated, and the last counts`);
        keys.at(-1)?.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw Error(`${at(line, column)}: ${fault}`);
      },
    },
    { allowTrailingComma: true },
  );
  return parse(text);
};

const check = (page: SitemapPage | null, index: number) => {
  const expect = (holds: unknown, expected: string) => {
    const name = typeof page?.url === 'string' ? `page ${page.url}` : `entry ${index + 1}`;
    if (!holds) throw Error(`${SITEMAP}, ${name}: expected ${expected}`);
  };
  const expectText = (value: unknown, name: string, isOptional = false) =>
    expect(
      isOptional ? value == null || typeof value === 'string' : typeof value === 'string' && value,
      `text for "${name}"`,
    );

  expect(typeof page?.url === 'string', 'text for "url"');
  const config = page?.renderConfig;
  expectText(config?.rootLayout, 'renderConfig.rootLayout');
  expectText(config?.dataHandler, 'renderConfig.dataHandler', true);
  expectText(config?.renderId, 'renderConfig.renderId', true);
  expect(Array.isArray(config?.widgets ?? []), 'a list for "renderConfig.widgets"');
  for (const [position, widget] of (config?.widgets ?? []).entries()) {
    expectText(widget?.id, `widgets[${position}].id`);
    expectText(widget.type, `widgets[${position}].type`);
    expectText(widget.loadingStrategy, `widgets[${position}].loadingStrategy`, true);
  }
};

const tidy = (page: SitemapPage) => {
  const config = page.renderConfig;
  page.url = tidyPath(page.url);
  config.renderId &&= trim(config.renderId);
  config.rootLayout = tidyName(config.rootLayout);
  config.dataHandler &&= tidyName(config.dataHandler);
  const widgets = config.widgets ?? [];
  for (const widget of widgets) {
    // Two ids may differ only in a space.
    const id = trim(widget.id);
    if (!widgets.some((other) => other.id === id)) widget.id = id;
    widget.type = tidyName(widget.type);
  }
};

/** Reads and checks a sitemap. It may have comments and trailing commas. */
export const readSitemap = (path: string, warn: Warn) => {
  const pages = parseText(decode(readFileSync(path)), warn);
  if (!Array.isArray(pages)) throw Error(`${SITEMAP}: expected a list of pages`);
  for (const [index, page] of (pages as SitemapPage[]).entries()) {
    const url = typeof page?.url === 'string' ? tidyPath(page.url) : undefined;
    for (const text of keyWarningsFor(page)) warn(text, url);
    check(page, index);
    tidy(page);
  }
  return pages as SitemapPage[];
};
