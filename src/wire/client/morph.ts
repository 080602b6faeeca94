import { morph, type MorphOptions } from '@alpinejs/morph/src/morph.js';
import { STATE_ATTRIBUTE, STATE_ATTRIBUTES } from '../../core/island/state.js';
import { align, keyOf, type Tell } from './align.js';
import { idOf, type Component } from './component.js';
import { askAll, type MorphWatcher } from './features.js';
import { saveFocus } from './focus.js';
import { fillTemplates, replaceStubs } from './stubs.js';

interface Markup {
  outer: string;
  inner: string;
}

/** The server's last markup for each `data-bide` element. */
const rendered = new WeakMap<Element, Markup>();

const markupOf = (element: Element) => ({ outer: element.outerHTML, inner: element.innerHTML });

/** Notes a lazy element's markup, unless its module has had the chance to change it. */
export const noteMarkup = (element: Element) => {
  const isUntouched = !element.hasAttribute(STATE_ATTRIBUTE);
  if (isUntouched && !rendered.has(element)) rendered.set(element, markupOf(element));
};

const copyAttributes = (from: Element, to: Element, names: string[]) => {
  for (const name of names) {
    const value = from.getAttribute(name);
    if (value !== null) to.setAttribute(name, value);
  }
};

/** Some browsers refuse a name such as `@click` in `setAttribute`, which the morph would call. */
const copyListeners = (from: Element, to: Element) => {
  for (const attribute of from.attributes) {
    if (attribute.name.startsWith('@') && to.getAttribute(attribute.name) !== attribute.value) {
      to.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
};

/** For the same reason the morph replaces `setAttribute`, for the whole page. This undoes that. */
const morphLeavingNoTrace = (live: Element, incoming: Element, options: MorphOptions) => {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it goes back where it came from
  const { setAttribute } = Element.prototype;
  try {
    morph(live, incoming, options);
  } finally {
    Element.prototype.setAttribute = setAttribute;
  }
};

/** What a module or a fragment has put in an element stays until the server has something new. */
const partToKeep = (live: Element, incoming: Element) => {
  const last = rendered.get(live);
  const next = markupOf(incoming);
  rendered.set(live, next);
  if (last?.outer === next.outer) return 'all';
  const hasNewContent = last !== undefined && last.inner !== next.inner;
  return hasNewContent || !live.hasAttribute(STATE_ATTRIBUTE) ? 'nothing' : 'content';
};

const optionsFor = (root: Element, watchers: MorphWatcher[]): MorphOptions => {
  const created = new Set<Node>();
  const keepsContent = new Set<Node>();
  const tell: Tell = (step, node) => {
    if (node instanceof Element) for (const watcher of watchers) watcher[step]?.(node);
  };
  return {
    key: keyOf,
    removing: (node) => tell('removing', node),
    removed: (node) => tell('removed', node),
    adding: (node) => tell('adding', node),
    added: (node) => tell('added', node),
    updating(live, incoming, childrenOnly, skip, skipChildren) {
      if (!(live instanceof Element)) return;
      if (created.has(live)) return skip();
      const keepContent = () => {
        keepsContent.add(live);
        skipChildren();
      };
      const commands = { skip, childrenOnly, skipChildren: keepContent };
      for (const watcher of watchers) watcher.updating?.(live, incoming, commands);

      const bothHave = (name: string) => live.hasAttribute(name) && incoming.hasAttribute(name);
      const isChildComponent = live !== root && idOf(live) !== '';
      const isOffLimits = isChildComponent || bothHave('wire:ignore') || bothHave('wire:mount');
      if (isOffLimits) return skip();

      if (bothHave('wire:ignore.self')) childrenOnly();
      else copyListeners(incoming, live);

      const keptForModule = bothHave('data-bide') ? partToKeep(live, incoming) : 'nothing';
      const kept =
        keptForModule === 'nothing' && bothHave('wire:ignore.children') ? 'content' : keptForModule;
      if (kept === 'all') skip();
      if (kept === 'content') {
        copyAttributes(live, incoming, STATE_ATTRIBUTES);
        keepContent();
      }
    },
    updated(live, incoming) {
      if (!(live instanceof Element)) return;
      for (const watcher of watchers) watcher.updated?.(live);
      if (keepsContent.has(live)) return;
      if (live instanceof HTMLTemplateElement) {
        if (live.innerHTML !== incoming.innerHTML) live.innerHTML = incoming.innerHTML;
        return;
      }
      // Only the morph itself can tell which nodes Alpine has made.
      const hasAlpineNodes = live.querySelector(':scope>[x-for],:scope>[x-if]') !== null;
      if (hasAlpineNodes) return;
      for (const node of align(live, incoming, tell)) created.add(node);
    },
  };
};

/** Makes a component's elements match new markup, and keeps what the visitor has in them. */
export const morphComponent = (component: Component, html: string) => {
  const { root } = component;
  const template = document.createElement('template');
  template.innerHTML = html;
  const incoming = template.content.querySelector('[wire\\:id]');
  if (!incoming) throw new Error('Bide: expected an element with wire:id in the new markup');
  copyAttributes(root, incoming, ['wire:snapshot', 'wire:effects', ...STATE_ATTRIBUTES]);
  fillTemplates(root, incoming);

  const watchers = askAll((feature) => feature.onMorph?.(component, incoming));
  const restoreFocus = saveFocus(root);
  morphLeavingNoTrace(root, incoming, optionsFor(root, watchers));
  replaceStubs(root);
  restoreFocus?.();
  for (const watcher of watchers) watcher.finished?.();
};
