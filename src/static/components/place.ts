import type { Piece, RenderContext } from '../pieces.js';

/** Typed as rendering nothing, which the JSX types of both React and Preact accept. */
export type Rendered = null;

/** Leaves a piece for the page to place. Under any other renderer, `alone` is what shows. */
export const place = (context: unknown, piece: Piece, alone?: () => unknown) =>
  ((context as RenderContext | undefined)?.leaveGap?.(() => [piece], context as RenderContext) ??
    alone?.()) as Rendered;
