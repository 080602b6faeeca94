/** Where a widget goes. */
export interface Slot {
  kind: 'slot';
  id?: string;
  type?: string;
  dummy?: boolean;
}

export interface ScriptPiece {
  kind: 'script';
  id?: string;
  /** The function's own text. */
  source: string;
  /** The call, with its options. */
  code: string;
}

export interface DynamicPiece {
  kind: 'dynamic';
  id: string;
  load?: string;
  pieces: Piece[];
}

export interface PreloadPiece {
  kind: 'preload';
  /** Empty if it had no `href`. */
  html: string;
}

/** A layout or widget renders to HTML, with a gap for each thing that the page has yet to place. */
export type Piece = string | Slot | ScriptPiece | DynamicPiece | PreloadPiece;

/** What the renderer hands to components, in Preact's context. */
export interface RenderContext {
  /** Leaves a gap for pieces that come later. The component must return the text that it gets. */
  leaveGap?: (
    fill: (render: (node: unknown) => Promise<Piece[]>) => Piece[] | Promise<Piece[]>,
    context: RenderContext,
  ) => string;
}
