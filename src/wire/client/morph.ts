import { morph } from '@alpinejs/morph/src/morph.js';
import { STATE_ATTRIBUTE } from '../../island/state.js';
import { align, keyOf, likenessOf } from './align.js';
import { components, idOf, type Component } from './component.js';

/** The server's last markup for each `data-bide` element: its own tag, and its content. */
const rendered = new WeakMap<Element, [outer: string, inner: string]>();

/** Notes a lazy element's markup, unless its module has had the chance to change it. */
export const noteMarkup = (element: Element) => {
  if (element.matches(`[data-bide]:not([${STATE_ATTRIBUTE}])`) && !rendered.has(element)) {
    rendered.set(element, [element.outerHTML, element.innerHTML]);
  }
};

const copyAttributes = (from: Element, to: Element, ...names: string[]) => {
  for (const name of names) {
    if (from.hasAttribute(name)) to.setAttribute(name, from.getAttribute(name) as string);
  }
};

/** Some browsers refuse a name such as `@click` in `setAttribute`, which the morph would call. */
const copyListeners = (from: Element, to: Element) => {
  for (const attribute of from.attributes) {
    if (attribute.name[0] === '@' && to.getAttribute(attribute.name) !== attribute.value) {
      to.setAttributeNode(attribute.cloneNode() as Attr);
    }
  }
};

/** Returns the way to put the focus and the caret back, on the same control or its successor. */
const saveFocus = (root: Element) => {
  const focused = document.activeElement as HTMLInputElement | null;
  if (!focused || !root.contains(focused)) return;
  const { selectionStart, selectionEnd, selectionDirection, localName } = focused;
  const likeness = likenessOf(focused);
  return () => {
    if (document.activeElement !== document.body) return;
    const alike = [...root.querySelectorAll<HTMLInputElement>(localName)].filter(
      (each) => each.matches('input,textarea,select') && likenessOf(each) === likeness,
    );
    const control = focused.isConnected ? focused : !alike[1] && alike[0];
    if (!control) return;
    control.focus({ preventScroll: true });
    if (selectionStart == null || control.selectionStart == null) return;
    control.value = focused.value;
    control.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
};

/** Makes a component's elements match new markup, and keeps what the visitor has in them. */
export const morphComponent = ({ root }: Component, html: string) => {
  const template = document.createElement('template');
  template.innerHTML = html;
  const incoming = template.content.querySelector('[wire\\:id]') as Element;
  copyAttributes(root, incoming, 'wire:snapshot', 'wire:effects', STATE_ATTRIBUTE, 'aria-busy');
  const restoreFocus = saveFocus(root);
  const created = new Set<Node>();
  const keepsContent = new Set<Node>();

  morph(root, incoming, {
    key: keyOf,
    updating(from, to, childrenOnly, skip, skipChildren) {
      if (!(from instanceof Element)) return;
      const both = (name: string) => from.hasAttribute(name) && to.hasAttribute(name);
      if (created.has(from) || both('wire:ignore') || both('wire:mount')) return skip();
      if (from !== root && idOf(from)) return skip();
      if (both('wire:ignore.self')) childrenOnly();
      else copyListeners(to, from);
      if (!both('data-bide')) return;
      // What a module or a fragment has put there stays until the server has something new.
      const [outer, inner = to.innerHTML] = rendered.get(from) ?? [];
      rendered.set(from, [to.outerHTML, to.innerHTML]);
      if (outer === to.outerHTML) return skip();
      if (inner !== to.innerHTML || !from.hasAttribute(STATE_ATTRIBUTE)) return;
      copyAttributes(from, to, STATE_ATTRIBUTE, 'aria-busy');
      keepsContent.add(from);
      skipChildren();
    },
    updated(from, to) {
      if (!(from instanceof Element) || keepsContent.has(from)) return;
      if (from instanceof HTMLTemplateElement) {
        if (from.innerHTML !== to.innerHTML) from.innerHTML = to.innerHTML;
      } else if (!from.querySelector(':scope>[x-for],:scope>[x-if]')) {
        // Only the morph itself can tell which nodes Alpine has made.
        for (const node of align(from, to)) created.add(node);
      }
    },
  });

  // A child whose surroundings were replaced has come back as a stub.
  for (const stub of root.querySelectorAll('[wire\\:id]')) {
    const live = components.get(idOf(stub) as string)?.root;
    if (live && live !== stub) stub.replaceWith(live);
  }
  restoreFocus?.();
};
