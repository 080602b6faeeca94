import { shared } from './record.js';

/** What any part of Bide may ask of Alpine. */
export interface PageAlpine {
  prefixed(name: string): string;
  mutateDom(change: () => void): void;
  initTree(root: Element): void;
}

/** The Alpine on which any copy of Bide has installed the plugin. It may be no global. */
export const installation = /* @__PURE__ */ shared('Alpine', (): { alpine?: PageAlpine } => ({}));

/** The page's Alpine, if it has one that Bide can reach. */
export const pageAlpine = () => {
  const alpine = installation().alpine ?? (window as { Alpine?: PageAlpine }).Alpine;
  // An element with the id "Alpine" is a global too.
  return typeof alpine?.prefixed === 'function' ? alpine : undefined;
};

/** A directive's attribute, under whatever prefix the page has chosen. */
export const alpineName = (directive: string) =>
  pageAlpine()?.prefixed(directive) ?? `x-${directive}`;
