import type { Instance } from './instance.js';
import { html } from './markup/html.js';
import { seal } from './snapshot.js';

/**
 * What stands for a component that has redirected in its first render. It has none of its markup or
 * data. Its snapshot is that of one which has yet to load, so no update can get at those either.
 */
export const redirectOf = ({ visit, memo: { id, name }, effects }: Instance) => {
  const memo = { id, name, children: [], errors: [], lazyLoaded: false };
  const snapshot = seal(visit.signer, 'snapshot', { data: {}, memo });
  const refresh = html`<meta http-equiv="refresh" content="0;url=${effects.redirect}" />`;
  // prettier-ignore
  const root = html`<div wire:id="${id}" wire:snapshot="${snapshot}" wire:effects="${JSON.stringify(effects)}"><noscript>${refresh}</noscript></div>`;
  return { id, tag: 'div', markup: String(root), isRedirect: true };
};
