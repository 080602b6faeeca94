import { randomUUID } from 'node:crypto';
import type { FunctionComponent, VNode } from 'preact';
import { installDialect } from '../dialect/install.js';
import { withWarnings } from '../dialect/warnings.js';
import { importPeer } from '../peer.js';
import type { Piece, RenderContext } from '../pieces.js';
import type { Warn } from '../warnings.js';

// Random, so that no text in a page can pass for a gap. It never reaches the output.
const GAP = `\ue000${randomUUID()}`;

type Component = (props: never, context?: unknown) => unknown;

/** Preact renders nothing for a promise, so a component that returns one leaves a gap instead. */
const awaiting = (component: Component) => (props: never, context: RenderContext) => {
  const result = component(props, context);
  if (!(result instanceof Promise) || !context.leaveGap) return result;
  return context.leaveGap(async (render) => render(await result), context);
};

const setUp = async () => {
  const [preact, { renderToString }] = await importPeer(() =>
    Promise.all([import('preact'), import('preact-render-to-string'), import('preact/compat')]),
  );
  const { h, Fragment, options } = preact;
  installDialect(preact);
  const { vnode: previousHook } = options as { vnode?: (node: VNode) => void };
  options.vnode = (node) => {
    previousHook?.(node);
    if (typeof node.type === 'function' && node.type.constructor.name === 'AsyncFunction') {
      node.type = awaiting(node.type as Component) as FunctionComponent;
    }
  };

  const render = async (node: unknown, warn: Warn, outer?: RenderContext): Promise<Piece[]> => {
    const gaps: Promise<Piece[]>[] = [];
    const leaveGap: RenderContext['leaveGap'] = (fill, context) => {
      const gap = Promise.resolve().then(() => fill((inner) => render(inner, warn, context)));
      // If rendering throws first, no one is left to wait for this.
      gap.catch(() => {});
      return `${GAP}${gaps.push(gap) - 1}${GAP}`;
    };
    const parts = withWarnings(warn, () =>
      renderToString(h(Fragment, null, node as string), { ...outer, leaveGap }),
    ).split(GAP);
    const filled = await Promise.all(gaps);
    return parts.flatMap((part, index) => (index % 2 ? (filled[+part] ?? []) : part || []));
  };

  return (component: Component, props: object, warn: Warn) => {
    const isClass = !!(component.prototype as { render?: unknown } | undefined)?.render;
    return render(h((isClass ? component : awaiting(component)) as FunctionComponent, props), warn);
  };
};

let renderer: ReturnType<typeof setUp> | undefined;

export const prepareRenderer = () => (renderer ??= setUp());

/** Renders a layout or a widget. It, and any component inside it, may be async. */
export const toPieces = async (component: Component, props: object, warn: Warn) =>
  (await prepareRenderer())(component, props, warn);
