import { escapeHtml } from '../escape.js';
import { place, type Rendered } from './place.js';
import { h } from './preact.js';

export interface PreloadProps {
  href: string;
  as: 'image' | 'font' | 'style' | 'script' | 'video' | 'fetch';
  media?: string;
  type?: string;
  /** Default: `anonymous` for a font, which browsers would otherwise download twice. */
  crossOrigin?: string;
  imageSrcSet?: string;
  imageSizes?: string;
  fetchPriority?: 'high' | 'low' | 'auto';
}

/** Puts a `<link rel="preload">` in the head, from wherever it stands. */
export const Preload = ({ href, as, ...rest }: PreloadProps, context?: unknown): Rendered => {
  const given = Object.entries({ rel: 'preload', href, as, ...rest })
    .filter(([name, value]) => typeof value === 'string' && /^(?!on)[\w-]+$/.test(name))
    .map(([name, value]) => [name.toLowerCase(), value] as const);
  const attributes: Record<string, string> = Object.fromEntries(given);
  if (as === 'font') attributes.crossorigin ??= 'anonymous';
  const text = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  const html = href ? `<link${text.join('')}>` : '';
  return place(context, { kind: 'preload', html }, () => href && h('link', attributes));
};
