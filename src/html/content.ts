import { parseHtml, takeScripts } from '../network/markup.js';

const insertHtml = (element: Element, html: string) => {
  const content = parseHtml(element, html);
  const scripts = takeScripts(content);
  element.replaceChildren(content);
  return scripts;
};

/** A template's scripts get no nonce, or injected markup could use one to get past a CSP. */
const stampTemplate = (template: HTMLTemplateElement) => {
  const content = document.importNode(template.content, true);
  const scripts = takeScripts(content);
  template.replaceWith(content);
  return scripts;
};

/** Puts an element's fragment and its own templates in place. Their scripts are left to be run. */
export const fill = (element: Element, html?: string) => [
  ...(html === undefined ? [] : insertHtml(element, html)),
  ...[...element.querySelectorAll<HTMLTemplateElement>('template[data-bide-content]')]
    .filter((template) => template.closest('[data-bide]') === element)
    .flatMap(stampTemplate),
];
