import type { Piece } from '../pieces.js';

export interface PageWidget {
  id: string;
  /** What its placeholder must say, if that gives a type. */
  type?: string;
  /** Called with `{ data, common, widgetId }`. It may be async. */
  component: (props: never) => unknown;
  /** `lazy`, or any expression. Without one, its scripts run at once. */
  loadingStrategy?: string;
  /** Named in errors and warnings. */
  file?: string;
}

export interface Page {
  /** Called with `{ metadata }`, and returns the whole `<html>`. */
  layout: (props: never) => unknown;
  /** Named in errors and warnings. */
  layoutFile?: string;
  widgets?: readonly PageWidget[];
  /** Each widget's data by its id, and `common` for them all. */
  data?: Record<string, unknown>;
  metadata?: unknown;
  /** The path that the site is served under. Default: `/`. */
  base?: string;
}

export interface RenderedPage {
  html: string;
  /** What the page refers to, by path from the site's root. The names hold a hash of the content. */
  files: Record<string, string>;
  warnings: string[];
  /** The size of the HTML and its runtime, and that of the files that load later. */
  bytes: { initial: number; deferred: number };
}

/** A layout or a widget, rendered. */
export interface Part {
  /** How messages name it. */
  place: string;
  pieces: Piece[];
}

export interface WidgetPart extends Part {
  widget: PageWidget;
}
