import { findAll } from '../../support/tree.js';
import { settings } from '../../core/network/settings.js';
import { trust } from '../../core/network/trust.js';

const SHADOW_TEMPLATE = 'template[shadowrootmode]';

const parseInRange = (context: Node, html: string) => {
  const range = new Range();
  range.selectNodeContents(context);
  return range.createContextualFragment(trust('createHTML', html));
};

/** Only this parser makes shadow roots that a custom element's own `attachShadow` can take over. */
const parseWithShadowRoots = (context: Element, html: string) => {
  // Another instance of a custom element would run its constructor.
  const tag = context.localName.includes('-') ? 'div' : context.localName;
  const holder = document.createElementNS(context.namespaceURI, tag);
  holder.setHTMLUnsafe(trust('createHTML', html));
  const content = new DocumentFragment();
  content.append(...holder.childNodes);
  return content;
};

/** Parses in the element's own context, so that rows, options and SVG come out right. */
export const parseHtml = (context: Node, html: string) => {
  const wantsShadowRoots = /shadowrootmode/i.test(html) && 'setHTMLUnsafe' in Element.prototype;
  const content =
    wantsShadowRoots && context instanceof Element
      ? parseWithShadowRoots(context, html)
      : parseInRange(context, html);
  const templates = findAll<HTMLTemplateElement>(content, SHADOW_TEMPLATE);
  for (const tree of [content, ...templates.map((template) => template.content)]) {
    for (const each of findAll<HTMLElement>(tree, 'script,style,link')) {
      each.nonce = settings().nonce ?? each.nonce;
    }
  }
  return content;
};

/**
 * Makes shadow roots of the templates that the parser has left: one at the top, whose host is
 * `parent`, and all of them in older browsers. Gives each root's content to `prepare` first.
 */
export const attachShadowRoots = (
  content: DocumentFragment,
  parent: Element | null,
  prepare: (shadowContent: DocumentFragment) => void,
) => {
  for (const template of content.querySelectorAll<HTMLTemplateElement>(SHADOW_TEMPLATE)) {
    const host = template.parentElement ?? parent;
    const mode = template.getAttribute('shadowrootmode')?.toLowerCase() as ShadowRootMode;
    const delegatesFocus = template.hasAttribute('shadowrootdelegatesfocus');
    let root: ShadowRoot | undefined;
    try {
      root = host?.shadowRoot ?? host?.attachShadow({ mode, delegatesFocus });
    } catch {
      // As in a page, it stays a template if its mode is wrong or its parent cannot be a host.
    }
    if (!root) continue;
    prepare(template.content);
    attachShadowRoots(template.content, null, prepare);
    root.replaceChildren(template.content);
    template.remove();
  }
};
