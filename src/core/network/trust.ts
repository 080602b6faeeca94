import { settings, type TrustedTypesPolicy } from './settings.js';

/** Passes text through the configured policy. The DOM's types know only strings at its sinks. */
export const trust = (kind: keyof TrustedTypesPolicy, text: string) =>
  (settings().trustedTypesPolicy?.[kind](text) ?? text) as string;

/** Creates a script, link or style that the page's CSP lets through. */
export const createWithNonce = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => {
  const element = document.createElement(tag);
  element.nonce = settings().nonce ?? '';
  return element;
};
