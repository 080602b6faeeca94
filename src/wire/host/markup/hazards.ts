// What no escaping can make harmless, since the browser acts on the name or the scheme itself.
import { Mistake } from '../errors.js';

// They run code, load it, or change how the markup inside them is read.
const ACTIVE_TAG =
  /^\/?(script|style|link|base|meta|i?frame|frameset|object|embed|svg|math|animate|set|template|textarea|title|xmp|plaintext|no(script|embed|frames))$/;
const CODE_ATTRIBUTE = /^(on|[@:]|wire:|(data-)?(a?x|hx|v)-|data-bide|(srcdoc|style|is)$)/;
const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|data|poster|to|from|by|values)$/;
const RUNS_DATA_URLS = /^(script|i?frame|object|embed)$/;

// The usual ways to write a link that goes nowhere.
const DOES_NOTHING = /^ ?((void ?\(0\)|void 0|false|null|undefined);?|;)$/;

export const checkTagName = (tag: string) => {
  if (ACTIVE_TAG.test(tag))
    throw new Mistake('text cannot name a tag such as script: write the tag in html`…`');
};

/**
 * For an attribute that has a value. One with none holds no code.
 * `own` is the part that the template has written. In `wire:model.${modifier}`, it asks for a directive.
 */
export const checkAttributeName = (attribute: string, own: string) => {
  if (CODE_ATTRIBUTE.test(attribute) && !CODE_ATTRIBUTE.test(own)) {
    throw new Mistake('text cannot name a handler or a directive: write the attribute in html`…`');
  }
};

export const isCodeAttribute = (attribute: string) => CODE_ATTRIBUTE.test(attribute);

export const isUrlAttribute = (attribute: string) => URL_ATTRIBUTE.test(attribute);

interface Owner {
  tag: string;
  attribute: string;
}

const refuseScheme = ({ attribute }: Owner, scheme: string) => {
  throw new Mistake(`text in ${attribute} cannot be a ${scheme}: URL`);
};

/** For a scheme that text has had a part in. `javascript` depends on what follows, for `checkScript` to judge. */
export const checkScheme = (owner: Owner, scheme: string) => {
  if (scheme === 'vbscript' || (scheme === 'data' && RUNS_DATA_URLS.test(owner.tag)))
    refuseScheme(owner, scheme);
};

/** `script` is what follows a `javascript:` that text has had a part in. */
export const checkScript = (owner: Owner, script: string) => {
  if (!DOES_NOTHING.test(script)) refuseScheme(owner, 'javascript');
};
