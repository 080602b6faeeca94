import { parseHtml, place } from '../network/markup.js';

/** Puts an element's fragment and its own templates in place. Their scripts are left to be run. */
export const fill = (element: Element, html?: string) => [
  ...(html === undefined ? [] : place(parseHtml(element, html), element, 'replaceChildren')),
  ...[...element.querySelectorAll<HTMLTemplateElement>('template[data-bide-content]')]
    .filter((template) => template.closest('[data-bide]') === element)
    // A template's scripts get no nonce, or injected markup could use one to get past a CSP.
    .flatMap((template) =>
      place(document.importNode(template.content, true), template, 'replaceWith'),
    ),
];
