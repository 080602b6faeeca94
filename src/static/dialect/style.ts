import { setOf } from './words.js';

/** The properties to which React adds no `px`. */
const UNITLESS = setOf(`
  animation-iteration-count aspect-ratio border-image-outset border-image-slice border-image-width
  box-flex box-flex-group box-ordinal-group column-count columns fill-opacity flex flex-grow
  flex-negative flex-order flex-positive flex-shrink flood-opacity font-weight grid-area grid-column
  grid-column-end grid-column-span grid-column-start grid-row grid-row-end grid-row-span
  grid-row-start line-clamp line-height opacity order orphans scale stop-opacity stroke-dasharray
  stroke-dashoffset stroke-miterlimit stroke-opacity stroke-width tab-size widows z-index zoom`);
const VENDOR = /^-(web-?kit|moz|ms)-/;

const declaration = (key: string, value: unknown) => {
  if (key.startsWith('--')) return `${key}:${String(value).trim()};`;
  const name = key.replace(/[A-Z]/g, '-$&').toLowerCase().replace(/^ms-/, '-ms-');
  const isLength =
    typeof value === 'number' && value !== 0 && !UNITLESS.has(name.replace(VENDOR, ''));
  return `${name}:${String(value).trim()}${isLength ? 'px' : ''};`;
};

/** A style object as CSS. Undefined if it sets nothing. */
export const cssOf = (style: object) =>
  Object.entries(style)
    .filter(([, value]) => value != null && value !== '' && typeof value !== 'boolean')
    .map(([key, value]) => declaration(key, value))
    .join('') || undefined;
