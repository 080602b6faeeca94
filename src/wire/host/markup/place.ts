// Where in the markup a value lands.

/** What is known of the URL in a value. */
export interface UrlSoFar {
  /** Its first letters, while they may still be a scheme. */
  scheme?: string;
  /** What follows a `javascript:` that text has had a part in. */
  script?: string;
  /** Set after a `javascript:` that the template has written. */
  isCode?: boolean;
}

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
  /** As much of the current `srcdoc`, comment or text as can still decide anything. */
  seen: string;
  /** Set once a value has gone into the current name or attribute value: what came before that. */
  beforeValue?: string;
  /** Set in the value of an attribute that takes a URL. */
  url?: UrlSoFar;
  /** The last two characters of the current value, and the last that is no space. */
  tail: string;
  lastMark: string;
  /** A character reference that the template has begun there, such as `&am`. */
  reference: string;
}

export const TEXT: Readonly<Place> = {
  kind: 'text',
  tag: '',
  attribute: '',
  quote: '',
  seen: '',
  tail: '',
  lastMark: '',
  reference: '',
};
