// Makes Preact render JSX as React does, where `preact/compat` does not.
import type * as Preact from 'preact';
import { attributesOf, type Props } from './attributes.js';
import { childrenFor, type Component } from './children.js';
import { plainPropsOf } from './elements.js';
import { inBrief } from './in-brief.js';
import { selectsFor } from './select.js';

/** An element of JSX, as Preact's hooks see it. */
interface Element {
  type: unknown;
  props: Props;
  /** What it was before it was changed for rendering. A WeakMap is slow for so many. */
  written?: { type: unknown; props: Props };
}

/** Preact calls these as an element is made, before it is rendered, and after. */
type Hooks = Partial<Record<'vnode' | '__b' | 'diffed', (element: Element) => void>>;

/** The props that `preact/compat` changes for a live page, in ways that are wrong for HTML. */
const KEPT = ['style', 'translate', 'value', 'defaultValue'];

/** Lasts as long as the process, since Preact's hooks are global. */
export const installDialect = (preact: typeof Preact) => {
  const hooks = preact.options as Hooks;
  const previous = { ...hooks };
  const selects = selectsFor(preact);
  const { renderable, withRenderableResult } = childrenFor(preact);
  const faults = new WeakMap<Element, Error>();

  hooks.vnode = (element) => {
    const { type, props } = element;
    if (type === 'select') element.props = { ...props, value: undefined, defaultValue: undefined };
    previous.vnode?.(element);
    if (typeof type === 'string') {
      for (const name of KEPT) if (name in props) element.props[name] = props[name];
      if (props.className != null) element.props.class ??= props.className;
    } else if (typeof type !== 'function') {
      // Made now, while the stack has the line. It is a fault only if the element is rendered.
      const found = inBrief(type);
      faults.set(
        element,
        Error(`expected a component or a tag, not ${found}. Check how it is exported and imported`),
      );
    }
  };

  // Until here, code that looks into an element or clones it finds the props as they were written.
  hooks.__b = (element) => {
    previous.__b?.(element);
    const fault = faults.get(element);
    if (fault) throw fault;
    const { type, props } = element;
    element.written = { type, props };
    if (type === 'option' && !selects.isMarked(element)) {
      element.type = selects.Option;
    } else if (typeof type === 'string') {
      const plain = type === 'select' ? selects.handDown(props) : plainPropsOf(type, props);
      element.props = attributesOf(type, plain);
      element.props.children = renderable(plain.children);
    } else if (type === preact.Fragment) {
      element.props = { ...props, children: renderable(props.children) };
    } else {
      element.type = withRenderableResult(type as Component);
    }
  };

  hooks.diffed = (element) => {
    Object.assign(element, element.written);
    previous.diffed?.(element);
  };
};
