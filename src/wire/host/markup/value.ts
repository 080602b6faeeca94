// Follows an attribute's value as the browser will read it. All that is kept of it is short, so any text takes linear time.
import { checkScheme, checkScript, isCodeAttribute, isUrlAttribute } from './hazards.js';
import type { Place, UrlSoFar } from './place.js';

// A browser passes over these in a scheme.
const IGNORED = /[\s\p{Cc}]/u;
// No scheme or harmless script that matters is longer than this.
const LONGEST = 16;
const IN_REFERENCE = /[#a-z\d]/i;
const NAMED: Partial<Record<string, string>> = {
  '&colon': ':',
  '&Tab': '\t',
  '&NewLine': '\n',
  '&semi': ';',
};

export const beginValue = (place: Place) => {
  place.url = isUrlAttribute(place.attribute) ? { scheme: '' } : undefined;
  place.tail = place.lastMark = place.reference = '';
};

/** Call it after each text in a value, and at the value's end. */
export const checkValue = (place: Place) => {
  if (place.url?.script !== undefined) checkScript(place, place.url.script);
};

const urlAfter = (place: Place, url: UrlSoFar, character: string): UrlSoFar => {
  const { scheme, script } = url;
  // An animation has a list of them.
  if (character === ';' && place.attribute === 'values') {
    checkValue(place);
    return { scheme: '' };
  }
  if (script !== undefined) return script.length > LONGEST ? url : { script: script + character };
  if (scheme === undefined || IGNORED.test(character)) return url;
  if (character !== ':')
    return scheme.length < LONGEST ? { scheme: scheme + character.toLowerCase() } : {};
  const isByText = place.beforeValue !== undefined;
  if (isByText) checkScheme(place, scheme);
  if (scheme !== 'javascript') return {};
  return isByText ? { script: '' } : { isCode: true };
};

const addDecoded = (place: Place, character: string) => {
  if (place.url) place.url = urlAfter(place, place.url, character);
  place.tail = place.tail.slice(-1) + character;
  if (character > ' ') place.lastMark = character;
};

/** Only what can be part of a scheme is decoded. Any other is some sign that cannot. */
const decode = (reference: string) => {
  const code = /^&#(x[\da-f]+|\d+)$/i.exec(reference)?.[1];
  if (code === undefined) return NAMED[reference] ?? '&';
  const number = Number(`0${code}`);
  return number < 128 ? String.fromCharCode(number) : '&';
};

const endReference = (place: Place) => {
  if (place.reference) addDecoded(place, decode(place.reference));
  place.reference = '';
};

/** Notes a character that the template has written. */
export const addMarkup = (place: Place, character: string) => {
  if (place.reference && IN_REFERENCE.test(character)) return void (place.reference += character);
  const endsReference = place.reference !== '' && character === ';';
  endReference(place);
  if (character === '&') place.reference = character;
  else if (!endsReference) addDecoded(place, character);
};

export const endValue = (place: Place) => {
  endReference(place);
  checkValue(place);
  place.url = undefined;
};

/** Notes a text, which its escaping keeps as it is. */
export const addText = (place: Place, text: string) => {
  if (!text) return;
  endReference(place);
  for (const character of text) addDecoded(place, character);
};

const mayBeScript = ({ scheme, script, isCode }: UrlSoFar = {}) =>
  scheme !== undefined || script !== undefined || isCode === true;

/** Whether a text could finish a character reference that the template has begun, where that would matter. */
export const hasOpenReference = ({ reference, url, attribute }: Place) =>
  reference !== '' && (isCodeAttribute(attribute) || attribute === 'values' || mayBeScript(url));

const percentOf = (character: string) => `%${character.charCodeAt(0).toString(16)}`;

/** A `javascript:` URL is percent-decoded before it runs, which must give the text back. */
export const forScriptUrl = ({ tail }: Place, text: string) => {
  const encoded = text.replaceAll('%', percentOf);
  return tail.includes('%') ? encoded.replace(/^[\da-f]/i, percentOf) : encoded;
};

/** Whether `false` is a value here, as in `open=false`, and not what `isOn && 'on'` gives for nothing. */
export const takesFalse = (place: Place, isLast: boolean) => {
  const { attribute, tail, lastMark, url } = place;
  if (attribute === 'class') return /[-_:]$/.test(tail);
  if (attribute === 'style') return lastMark === ':';
  if (isCodeAttribute(attribute) || url?.isCode) return true;
  return tail === '' ? isLast : /[=:,([{|&<>/_-]/.test(lastMark);
};
