import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';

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

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte order mark. */
const decode = (bytes: Buffer) => {
  if (bytes[0] === 0xfe || bytes[0] === 0)
    return new TextDecoder('utf-16le').decode(bytes.swap16());
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw Error(`${SITEMAP}: expected UTF-8 or UTF-16. Save it again in one of those`);
  }
};

const parseText = (text: string): unknown => {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const lines = text.slice(0, errors[0].offset).split(/\r\n|\r|\n/);
  const fault = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw Error(
    `${SITEMAP}, line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}: ${fault}`,
  );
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

/** Reads and checks a sitemap. It may have comments and trailing commas. */
export const readSitemap = (path: string) => {
  const pages = parseText(decode(readFileSync(path)));
  if (!Array.isArray(pages)) throw Error(`${SITEMAP}: expected a list of pages`);
  (pages as SitemapPage[]).forEach(check);
  return pages as SitemapPage[];
};
