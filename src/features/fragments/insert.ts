// Puts markup in the page, so that it behaves as if it had come with the page.
import { alpineName, pageAlpine, type PageAlpine } from '../../core/page-alpine.js';
import { pause } from '../../support/timers.js';
import { attachShadowRoots } from './markup.js';
import { isAwaited, runScripts, takeScripts } from './scripts.js';

/** Markup, and the node in the page that it is to replace. */
export interface Piece {
  content: DocumentFragment;
  place: ChildNode;
}

interface PageWithHtmx {
  htmx?: { process?(element: Element): void };
}

/** Alpine does not say whether it has started. If it has, it takes `x-cloak` off what is added. */
const hasStarted = async () => {
  const probe = document.createElement('template');
  probe.setAttribute(alpineName('cloak'), '');
  document.head.append(probe);
  await pause(0);
  probe.remove();
  return probe.attributes.length === 0;
};

const startAlpineIn = async (alpine: PageAlpine, elements: Element[]) => {
  if (!(await hasStarted())) return;
  for (const element of elements) if (element.isConnected) alpine.initTree(element);
};

/**
 * Inserts the pieces, and gives the function that runs their scripts. That gives a promise if any
 * of them takes time. Alpine is kept from the markup until then, as it is in a page.
 */
export const insert = (pieces: Piece[], { withScripts = true } = {}) => {
  const found = pieces.flatMap(({ content, place }) => {
    const scripts = takeScripts(content);
    attachShadowRoots(content, place.parentElement, (inner) => scripts.push(...takeScripts(inner)));
    return scripts;
  });
  const scripts = withScripts ? found : [];
  const elements = pieces.flatMap(({ content }) => [...content.children]);
  const takesTime = scripts.some(isAwaited);
  const alpine = takesTime ? pageAlpine() : undefined;

  const putInPlace = () => pieces.forEach(({ content, place }) => place.replaceWith(content));
  if (alpine) alpine.mutateDom(putInPlace);
  else putInPlace();

  return () => {
    const running = runScripts(scripts);
    // It binds only what it has put in the page itself.
    for (const element of elements) (window as PageWithHtmx).htmx?.process?.(element);
    if (alpine) return running.then(() => startAlpineIn(alpine, elements));
    return takesTime ? running : undefined;
  };
};
