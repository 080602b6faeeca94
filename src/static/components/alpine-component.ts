import { parse } from '../../whole/language.js';
import { messageOf } from '../../support/errors.js';
import { toJson } from '../escape.js';
import type { Rendered } from './place.js';
import { cloneElement, h, isValidElement } from './preact.js';

export interface AlpineComponentProps {
  /** The component's name, for `x-data`. */
  name: string;
  /** Its module's URL. Not needed if the page names it through the plugin's API. */
  src?: string;
  /** When it loads. Default: `eager`. */
  strategy?: string;
  /** Goes through JSON to `Bide.props(this.$el)`. */
  props?: unknown;
  id?: string;
  /** Puts the attributes on its one child, instead of on a `div` around it. */
  asChild?: boolean;
  children?: unknown;
}

const render = ({
  name,
  src,
  strategy = 'eager',
  props,
  id,
  asChild,
  children,
}: AlpineComponentProps) => {
  // Alpine runs `x-data` as code.
  if (!/^[a-z_$][\w$]*$/i.test(name ?? '')) throw Error('expected a name that is an identifier');
  parse(strategy);
  const attributes = {
    ...(id !== undefined && { id }),
    'x-data': name,
    'x-load': strategy,
    'x-load-src': src,
    'data-bide-props': props === undefined ? undefined : toJson(props),
  };
  if (!asChild) return h('div', attributes, children as string);
  const [child, other] = [children]
    .flat()
    .filter((each) => (typeof each === 'string' ? each.trim() : each));
  if (other || !isValidElement(child) || typeof child.type !== 'string') {
    throw Error('asChild expects one child, which is an HTML element');
  }
  return cloneElement(child, attributes);
};

/** Renders the markup of a lazy Alpine component. */
export const AlpineComponent = (props: AlpineComponentProps): Rendered => {
  try {
    return render(props) as unknown as Rendered;
  } catch (cause) {
    throw Error(`AlpineComponent "${props.name}": ${messageOf(cause)}`, { cause });
  }
};
