// What each template language puts between its markup: comments, and code.
import type { Pair } from './cursor.js';

const SERVER_CODE: Pair[] = [
  [/<\?/y, /\?>/g],
  [/<%!?--/y, /--%>/g],
  [/<%/y, /%>/g],
];

const TEMPLATE_CODE: Pair[] = [
  [/\{\{--/y, /--\}\}/g],
  [/\{\{~?!--/y, /--~?\}\}/g],
  [/\{%-?\s*comment\b/y, /endcomment\s*-?%\}/g],
  [/\{\{/y, /\}\}/g],
  [/\{!!/y, /!!\}/g],
  [/\{%/y, /%\}/g],
];

const HTML_COMMENT: Pair = [/<!--/y, /-->/g];
const JINJA_COMMENT: Pair = [/\{#/y, /#\}/g];
// Smarty's and Latte's, FreeMarker's, and Velocity's.
const RARER_COMMENTS: Pair[] = [
  [/\{\*/y, /\*\}/g],
  [/<#--/y, /-->/g],
  [/#\*/y, /\*#/g],
];
const HASH_COMMENT: Pair = [/(?<!\S)# /y, /[\r\n]/g];
const RAZOR_COMMENT: Pair = [/@\*/y, /\*@/g];
const RAZOR_CODE: Pair = [/@[\w.]{0,99}\(/y, /\)/g];
const BLADE_PHP: Pair = [/@php\s(?!\s*\()/y, /@endphp/g];
const CFML_CODE: Pair = [/<cfscript\b/iy, /<\/cfscript/gi];
// A path or a URL in text has no space before its slashes.
const SCRIPT_COMMENTS: Pair[] = [
  [/(?<![^\s{(])\/\*/y, /\*\//g],
  [/(?<![^\s{(;,])\/\//y, /[\r\n]/g],
];

export interface Dialect {
  /** What is skipped between tags and between attributes. */
  skipped: Pair[];
  /** What may stand inside an attribute's quotes, and have quotes of its own. */
  inValues: Pair[];
}

const withBraces = (...comments: Pair[]): Dialect => ({ skipped: comments, inValues: [] });
const onServer = (...own: Pair[]): Dialect => ({
  skipped: [HTML_COMMENT, ...own, ...SERVER_CODE, ...TEMPLATE_CODE],
  inValues: [...SERVER_CODE, ...TEMPLATE_CODE],
});

const DIALECTS: [file: RegExp, dialect: Dialect][] = [
  [/\.[cm]?[jt]sx?$/i, withBraces(...SCRIPT_COMMENTS)],
  [/\.(go|templ|rs|java|kt|scala|cs|swift|dart|s?css|less)$/i, onServer(...SCRIPT_COMMENTS)],
  [/\.(py|rb|exs?|pl|sh|ya?ml|toml)$/i, onServer(HASH_COMMENT)],
  [/\.(astro|svelte)$/i, withBraces(HTML_COMMENT, ...SCRIPT_COMMENTS)],
  [/\.vue$/i, withBraces(HTML_COMMENT, ...TEMPLATE_CODE)],
  [
    /\.(cshtml|vbhtml|razor)$/i,
    { skipped: [HTML_COMMENT, RAZOR_COMMENT, ...SCRIPT_COMMENTS], inValues: [RAZOR_CODE] },
  ],
  [/\.(cfml?|cfc|bxm)$/i, onServer(CFML_CODE)],
  [/\.php$/i, onServer(BLADE_PHP)],
];
// A file of any other name is read too. Django, Jinja and many others name their templates `.html`.
const OTHER = onServer(JINJA_COMMENT, ...RARER_COMMENTS);

export const dialectOf = (path: string) => DIALECTS.find(([file]) => file.test(path))?.[1] ?? OTHER;
