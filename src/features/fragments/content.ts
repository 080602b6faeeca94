import { insert, type Piece } from './insert.js';
import { parseHtml } from './markup.js';
import { autofocus, handOverFocus } from '../../support/focus.js';
import { focusedIn } from '../../support/tree.js';

const TEMPLATE = 'template[data-bide-content]';

/** Those that belong to no lazy element further in. */
const ownTemplatesOf = (parent: Element | DocumentFragment) =>
  [...parent.querySelectorAll<HTMLTemplateElement>(TEMPLATE)].filter(
    (template) => (template.closest('[data-bide]') ?? parent) === parent,
  );

// Most elements have none, and for those the first query is enough.
const hasOwnTemplate = (element: Element) =>
  element.querySelector(TEMPLATE) !== null && ownTemplatesOf(element).length > 0;

const pieceOfFragment = (element: Element, html: string): Piece => {
  const content = parseHtml(element, html);
  for (const template of ownTemplatesOf(content)) template.replaceWith(template.content);
  const place = new Text();
  element.replaceChildren(place);
  return { content, place };
};

/** Its scripts get no nonce, or injected markup could use one to get past a CSP. */
const pieceOfTemplate = (template: HTMLTemplateElement): Piece => {
  const place = new Text();
  template.replaceWith(place);
  // Not a copy, which would lack the shadow roots.
  return { content: template.content, place };
};

/** Whether an element's own templates hold the element with this id. */
export const hasInTemplate = (element: Element, id: string) =>
  ownTemplatesOf(element).some(({ content }) => content.getElementById(id));

/**
 * Puts an element's fragment or its own templates in place, and runs their scripts. Gives a promise
 * if those take time. `isRepair` is for content that has been there before.
 */
export const fill = (element: Element, html?: string, { isRepair = false } = {}) => {
  if (html === undefined && !hasOwnTemplate(element)) return undefined;
  const focused = focusedIn(element);
  const pieces =
    html === undefined
      ? ownTemplatesOf(element).map(pieceOfTemplate)
      : [pieceOfFragment(element, html)];
  const runScripts = insert(pieces, { withScripts: !isRepair });
  if (focused && !focused.isConnected) handOverFocus(focused, [element]);
  else if (!isRepair) autofocus([element]);
  return runScripts();
};
