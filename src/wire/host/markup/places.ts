// Follows markup as a browser's tokenizer does, to know where the next value will land.
import { checkAttributeName, checkScheme, checkScript, checkTagName } from './hazards.js';

export type Kind =
  | 'text'
  /** After `<`, `</` or `<!`, where the next characters decide. */
  | 'opening'
  | 'tagName'
  /** In a tag, between attributes. */
  | 'tag'
  | 'name'
  | 'afterName'
  /** After an attribute's `=`. */
  | 'start'
  | 'value'
  | 'comment'
  /** A doctype or the like, which the first `>` ends. */
  | 'declaration'
  /** The content of an element that only its own end tag ends. */
  | 'rawText';

export interface Place {
  kind: Kind;
  /** The tag that is open, or whose raw text this is. An end tag's name begins with a slash. */
  tag: string;
  attribute: string;
  /** What ends the value. Empty if it has no quotes. */
  quote: string;
  /** As much of the current value, comment or text as can still decide anything. */
  seen: string;
  /** Set once a value has gone into the current name or attribute value: what came before that. */
  beforeValue?: string;
  /** What follows a `javascript:` that text has had a part in. */
  script?: string;
}

export const TEXT: Readonly<Place> = { kind: 'text', tag: '', attribute: '', quote: '', seen: '' };

const RAW_TEXT = /^(script|style|textarea|title)$/;
const SPACE = /[\t\n\f\r ]/;
const LETTER = /[a-z]/i;
// A URL's scheme is settled at the first of these.
const SETTLED = /[:/?#<]$/;

const begin = (place: Place, kind: Kind, seen = '') => {
  checkScript(place);
  place.script = undefined;
  place.kind = kind;
  place.seen = seen;
  place.beforeValue = undefined;
};

const closeTag = (place: Place) => begin(place, RAW_TEXT.test(place.tag) ? 'rawText' : 'text');

const STEPS: Record<Kind, (place: Place, character: string) => void> = {
  text(place, character) {
    if (character === '<') begin(place, 'opening');
  },

  opening(place, character) {
    const seen = place.seen + character;
    if (seen === '!--') {
      // Its dashes count towards its end, as in `<!-->`.
      begin(place, 'comment', '--');
    } else if (['/', '!', '!-'].includes(seen)) {
      place.seen = seen;
    } else if (LETTER.test(character) && !seen.startsWith('!')) {
      place.kind = 'tagName';
      place.tag = seen.toLowerCase();
    } else {
      begin(place, seen.length > 1 || seen === '?' ? 'declaration' : 'text');
      STEPS[place.kind](place, character);
    }
  },

  tagName(place, character) {
    if (!SPACE.test(character) && !'/>'.includes(character)) {
      place.tag += character.toLowerCase();
      return;
    }
    if (place.beforeValue !== undefined) checkTagName(place.tag);
    begin(place, 'tag');
    STEPS.tag(place, character);
  },

  tag(place, character) {
    if (character === '>') return closeTag(place);
    if (SPACE.test(character) || character === '/') return begin(place, 'tag');
    place.kind = 'name';
    place.attribute = character.toLowerCase();
  },

  name(place, character) {
    if (!SPACE.test(character) && !'/>='.includes(character)) {
      place.attribute += character.toLowerCase();
      return;
    }
    place.kind = 'afterName';
    STEPS.afterName(place, character);
  },

  afterName(place, character) {
    if (SPACE.test(character)) return;
    if (character !== '=') {
      begin(place, 'tag');
      return STEPS.tag(place, character);
    }
    if (place.beforeValue !== undefined) checkAttributeName(place.attribute, place.beforeValue);
    begin(place, 'start');
  },

  start(place, character) {
    if (SPACE.test(character)) return;
    place.kind = 'value';
    place.quote = `"'`.includes(character) ? character : '';
    if (!place.quote) STEPS.value(place, character);
  },

  value(place, character) {
    if (place.quote ? character === place.quote : SPACE.test(character)) return begin(place, 'tag');
    if (!place.quote && character === '>') return closeTag(place);
    if (place.attribute !== 'srcdoc') addToValue(place, character);
    // The template has begun markup of its own in the frame's document.
    else if ('<&'.includes(character)) place.seen = character;
  },

  comment(place, character) {
    if (character === '>' && /--!?$/.test(place.seen)) begin(place, 'text');
    else place.seen = place.seen.slice(-2) + character;
  },

  declaration(place, character) {
    if (character === '>') begin(place, 'text');
  },

  rawText(place, character) {
    const endTag = `</${place.tag}`;
    if (place.seen === endTag && /[\t\n\f\r />]/.test(character)) {
      place.tag = `/${place.tag}`;
      return STEPS.tag(Object.assign(place, { kind: 'tag' }), character);
    }
    if (character === '<') place.seen = '<';
    else if (place.seen && place.seen.length <= endTag.length)
      place.seen += character.toLowerCase();
  },
};

/** Notes a character of an attribute's value, as the browser will have it once decoded. */
export const addToValue = (place: Place, character: string) => {
  if (place.script !== undefined) place.script += character;
  if (SETTLED.test(place.seen.slice(-1))) return;
  place.seen += character;
  if (character === ':' && place.beforeValue !== undefined) checkScheme(place);
};

/** The place after some markup. The same place is always the same object if it is plain text. */
export const placeAfter = (before: Readonly<Place>, markup: string): Readonly<Place> => {
  const place = { ...before };
  for (let index = 0; index < markup.length; index++) {
    if (place.kind === 'text') index = markup.indexOf('<', index);
    if (index < 0) break;
    STEPS[place.kind](place, markup.charAt(index));
  }
  return place.kind === 'text' ? TEXT : place;
};
