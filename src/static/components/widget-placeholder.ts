import { place, type Rendered } from './place.js';

export interface WidgetPlaceholderProps {
  /** The widget's id in the sitemap. Without one, the widgets that have no other place go here. */
  id?: string;
  /** The widget's file name, which must agree with the sitemap. */
  type?: string;
  /** Binds no widget, whatever its id. */
  dummy?: boolean;
}

/** Is replaced by a widget, with no wrapper. */
export const WidgetPlaceholder = (
  { id, type, dummy }: WidgetPlaceholderProps,
  context?: unknown,
): Rendered => place(context, { kind: 'slot', id, type, dummy });
