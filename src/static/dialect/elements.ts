// The elements whose content or value React treats in a way of their own.
import { escapeCode, escapeJson } from '../escape.js';
import { isSet, type Props } from './attributes.js';
import { warn } from './warnings.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

const innerHtmlOf = (props: Props) =>
  (props.dangerouslySetInnerHTML as { __html?: unknown } | undefined)?.__html;

/** The text among children. */
export const textOf = (children: unknown) =>
  [children]
    .flat(Infinity)
    .filter((child) => child != null && typeof child !== 'boolean')
    .join('');

/** Entities mean nothing here, so the text needs escapes of its own language. */
const escapeRawText = (tag: string, type: unknown, text: string) => {
  if (tag === 'style') return text.replace(/<\/(style)/gi, '<\\/$1');
  return /json|importmap|speculationrules/i.test(String(type))
    ? escapeJson(text)
    : escapeCode(text);
};

/** A browser drops a line break that comes first in these elements. */
const keepFirstBreak = (content: unknown) =>
  typeof content === 'string' && content.startsWith('\n') ? `\n${content}` : content;

const withHtml = (props: Props, html: unknown) => ({
  ...props,
  children: undefined,
  dangerouslySetInnerHTML: { __html: html },
});

const DEFAULT_FOR = new Map([
  ['defaultValue', 'value'],
  ['defaultChecked', 'checked'],
]);

/** Renamed where they stand, so that attributes keep the order that they were written in. */
const withoutDefaults = (props: Props) =>
  Object.fromEntries(
    Object.entries(props).map(([name, value]) => [DEFAULT_FOR.get(name) ?? name, value]),
  );

/** Turns an element's defaults, value and content into plain attributes and children. */
export const plainPropsOf = (tag: string, props: Props): Props => {
  const html = innerHtmlOf(props);
  const value = props.value ?? props.defaultValue;
  if (VOID.test(tag) && (html || textOf(props.children).trim())) {
    warn(`<${tag}> can have no content, so a browser shows that after it. Move it there`);
  }
  switch (tag) {
    case 'script':
    case 'style':
      return withHtml(props, escapeRawText(tag, props.type, textOf(html ?? props.children)));
    case 'input':
      return {
        ...withoutDefaults(props),
        value,
        checked: isSet('checked', props.checked ?? props.defaultChecked),
      };
    case 'textarea': {
      const children = value == null ? props.children : String(value);
      return { ...props, value: undefined, children: keepFirstBreak(children) };
    }
    case 'pre':
    case 'listing':
      if (html != null) return withHtml(props, keepFirstBreak(String(html)));
      return { ...props, children: keepFirstBreak(props.children) };
    default:
      return html == null ? props : withHtml(props, String(html));
  }
};
