import type { VNode } from 'preact';
import { escapeCode, escapeJson } from '../escape.js';

type Props = Record<string, unknown> & { dangerouslySetInnerHTML?: { __html?: unknown } };

const escapeRawText = (tag: string, type: unknown, text: string) => {
  if (tag === 'style') return text.replace(/<\/(style)/gi, '<\\/$1');
  return /json|importmap|speculationrules/i.test(String(type))
    ? escapeJson(text)
    : escapeCode(text);
};

/** Makes an HTML element's props render as React's would, where `preact/compat` does not. */
export const followReact = (node: VNode) => {
  if (typeof node.type !== 'string') return;
  const props = node.props as Props;
  for (const name in props) {
    const isHandler =
      /^on[A-Z]/.test(name) || (name.startsWith('on') && typeof props[name] === 'function');
    if (isHandler || name === 'suppressHydrationWarning') delete props[name];
  }
  if (node.type === 'script' || node.type === 'style') {
    // Entities mean nothing here, so the text needs escapes of its own language.
    const text = [props.dangerouslySetInnerHTML?.__html ?? props.children].flat().join('');
    props.dangerouslySetInnerHTML = { __html: escapeRawText(node.type, props.type, text) };
    delete props.children;
  }
};
