import type { Action } from './component.js';
import { getPath } from './data.js';

const unescapeLetter = (letter: string) => '\n\r\t\b\f\v\0'['nrtbfv0'.indexOf(letter)] ?? letter;

const unquote = (quoted: string) =>
  quoted
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)}|u(\w{4})|x(\w\w)|(.))/gs, (_, ...groups: (string | undefined)[]) => {
      const [point, unit, byte, letter = ''] = groups;
      const hex = point ?? unit ?? byte;
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : unescapeLetter(letter);
    });

// A string, which Blade may wrap in JSON.parse; a word, which may be a key; a trailing comma.
const TOKEN =
  /(JSON\.parse\()?('(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")(\)?)|([^\s,:[\]{}'"]+)(\s*:)?|,(?=\s*[\]}])/gs;

/** Rewrites JavaScript literals as JSON. Anything else is left for `JSON.parse` to refuse. */
const toJson = (text: string, event?: Event) =>
  text.replace(TOKEN, (token, ...groups: (string | undefined)[]) => {
    const [wrapper, quoted, bracket, word, colon] = groups;
    if (quoted) return wrapper ? unquote(quoted) : JSON.stringify(unquote(quoted)) + bracket;
    if (!word) return '';
    if (colon) return `"${word}":`;
    if (/^(\$event\.[\w.]+|undefined)$/.test(word)) {
      return JSON.stringify(getPath({ $event: event }, word) ?? null);
    }
    return isNaN(+word) ? token : `${+word}`;
  });

/** Reads `name` or `name(literals)`. `$event.path` stands for that part of the event. */
export const parseAction = (text: string, event?: Event): Action => {
  try {
    const [, method, list = ''] = /^\s*([\p{L}\d_$.]+)\s*(?:\((.*)\))?[\s;]*$/su.exec(
      text,
    ) as string[] as [string, string, string?];
    return { method, params: JSON.parse(toJson(`[${list}]`, event)) as unknown[] };
  } catch {
    throw Error(`Bide: expected an action with literal arguments, not "${text}"`);
  }
};
