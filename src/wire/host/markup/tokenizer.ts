// Follows markup as a browser's tokenizer does, to know where the next value will land.
import { checkAttributeName, checkTagName } from './hazards.js';
import { TEXT, type Kind, type Place } from './place.js';
import { addMarkup, beginValue, endValue } from './value.js';

const RAW_TEXT = /^(script|style|textarea|title)$/;
const SPACE = /[\t\n\f\r ]/;
const LETTER = /[a-z]/i;

const begin = (place: Place, kind: Kind, seen = '') => {
  endValue(place);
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
    beginValue(place);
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
    if (place.attribute !== 'srcdoc') addMarkup(place, character);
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
