// What React makes of each prop of an HTML or SVG element.
import { cssOf } from './style.js';
import { warn } from './warnings.js';
import { setOf } from './words.js';

export type Props = Record<string, unknown>;

/** Either there or not. */
const FLAGS = setOf(`
  allowFullScreen async autoFocus autoPlay controls credentialless default defer disabled
  disablePictureInPicture disableRemotePlayback formNoValidate hidden inert itemScope loop multiple
  muted noModule noValidate open playsInline readOnly required reversed scoped seamless`);
/** These take `true` and `false` as words. */
const WORDS = setOf(`
  autoReverse contentEditable draggable externalResourcesRequired focusable preserveAlpha spellCheck
  spellcheck value`);
const COUNTS = setOf('cols rows size span');
const NUMBERS = setOf('rowSpan start');
const FOR_REACT_ALONE = setOf(`
  defaultChecked defaultValue innerHTML suppressContentEditableWarning suppressHydrationWarning`);
/** The names that Preact translates wrongly, on an `<svg>` or inside one. */
const RENAMED = new Map([
  ['accessKey', 'accesskey'],
  ['contextMenu', 'contextmenu'],
  ['enableBackground', 'enable-background'],
  ['imageSizes', 'imagesizes'],
  ['imageSrcSet', 'imagesrcset'],
  ['maskType', 'mask-type'],
  ['renderingIntent', 'rendering-intent'],
]);

/** Whether an attribute that is either there or not is there. HTML writes one that is as `name=""`. */
export const isSet = (name: string, value: unknown) => {
  if (value !== '') return Boolean(value);
  warn(`${name}="" is on, as in HTML, though React takes it for off. Give it true or false`);
  return true;
};

/** Preact takes any name that begins with a small "on" for an event. HTML ignores the case. */
const nameOf = (prop: string) => RENAMED.get(prop) ?? prop.replace(/^on/, 'On');

/** An empty URL is the page itself, which only a link can mean. */
const isEmptyUrl = (tag: string, name: string, value: unknown) =>
  value === '' &&
  (name === 'src' || (name === 'href' && tag !== 'a') || (name === 'data' && tag === 'object'));

/** Undefined leaves the attribute out, and an empty string gives it no value. */
const valueOf = (tag: string, name: string, value: unknown) => {
  // A custom element gives its own meaning to each name, such as "online".
  const isCustom = tag.includes('-');
  const isEvent = (isCustom ? /^on[A-Z]/ : /^on./i).test(name);
  if (value == null || typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (isEvent || FOR_REACT_ALONE.has(name)) return undefined;
  if (name === 'style' && typeof value === 'object') return cssOf(value);
  if (/^(data|aria)-/i.test(name) && typeof value === 'boolean') return String(value);
  // React drops a `true` too, but `<div x-cloak>` and `<iframe sandbox>` mean something.
  const plain = value === true ? '' : value === false ? undefined : value;
  if (isCustom) return plain;

  if (FLAGS.has(name)) return value === 'until-found' ? value : isSet(name, value) || undefined;
  if (WORDS.has(name)) return typeof value === 'boolean' ? String(value) : value;
  if (COUNTS.has(name)) return Number(value) >= 1 ? String(value) : undefined;
  if (NUMBERS.has(name)) return Number.isNaN(Number(value)) ? undefined : String(value);
  return isEmptyUrl(tag, name, plain) ? undefined : plain;
};

/** Props that Preact renders to the attributes that React would. */
export const attributesOf = (tag: string, props: Props) => {
  const attributes: Props = {};
  for (const [name, given] of Object.entries(props)) {
    const isContent = name === 'children' || name === 'dangerouslySetInnerHTML';
    const value = isContent ? given : valueOf(tag, name, given);
    if (value !== undefined) attributes[nameOf(name)] = value;
  }
  return attributes;
};
