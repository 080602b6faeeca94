// Space, with or without a comma. A comma alone counts only before a URL, as it may be part of one.
const ASSET_SEPARATOR = /,?\s+|,(?=[./]|https?:)/;

export const sourcesOf = (element: Element) => ({
  html: element.getAttribute('data-bide-html'),
  assets: element.getAttribute('data-bide-assets')?.split(ASSET_SEPARATOR).filter(Boolean) ?? [],
});
