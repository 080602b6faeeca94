// Takes `/page#comment-9` to its target, when that is in content which has yet to load.
import type { Island } from '../../core/island/island.js';
import { untilReady } from '../../core/island/load.js';
import type { Fire } from '../../core/language/types.js';
import type { Hook } from '../../core/points.js';
import { listenOnWindow } from '../../support/listen.js';
import { untilParsed } from '../../support/parsed.js';
import { inDocumentOrder } from '../../support/position.js';
import { watchScrolling } from '../../support/scrolling.js';
import type { Stop } from '../../support/stop.js';
import { hasInTemplate } from './content.js';

// A dead link must not load an endless list.
const MOST_LOADED = 20;
// The top of the page, and what routers and log-ins keep in the hash.
const NO_ANCHOR = /^(top$|$|[/!])|=/i;

/** The islands whose content has yet to come. */
const unfilled = new Set<Island>();
/** The `visible` triggers that are waiting, with their elements. */
const unseen = new Map<Fire, Element>();
let stopListening: Stop | undefined;
let soughtUrl: string | undefined;

const idInUrl = () => {
  const written = location.hash.slice(1);
  try {
    return decodeURIComponent(written);
  } catch {
    return written;
  }
};

const targetOf = (id: string) =>
  document.getElementById(id) ?? document.querySelector(`a[name="${CSS.escape(id)}"]`);

/** A template can be searched. A fragment has to be fetched. */
const candidatesFor = (id: string) => {
  const islands = [...unfilled].sort((one, other) => inDocumentOrder(one.element, other.element));
  const certain = islands.filter(({ element }) => hasInTemplate(element, id));
  return certain.length > 0
    ? certain
    : islands.filter(({ element }) => element.hasAttribute('data-bide-html'));
};

/** One by one from the top, so that none is loaded needlessly and none moves the target later. */
const loadUntilFound = async (id: string, isWanted: () => boolean) => {
  const tried = new Set<Island>();
  let loaded = 0;
  while (isWanted() && !targetOf(id) && loaded < MOST_LOADED) {
    const island = candidatesFor(id).find((each) => !tried.has(each));
    if (!island) return;
    tried.add(island);
    // To be linked to counts as being seen.
    for (const [fire, element] of [...unseen]) if (element === island.element) fire();
    if (island.state !== 'loading') continue;
    loaded++;
    await untilReady(island).catch(() => {});
  }
};

const scrollTo = (target: Element) => {
  for (const details of document.querySelectorAll('details')) {
    if (details.contains(target) && details !== target) details.open = true;
  }
  target.scrollIntoView();
};

const seek = async ({ isNewPage }: { isNewPage: boolean }) => {
  const url = (soughtUrl = location.href);
  const id = idInUrl();
  if (NO_ANCHOR.test(id)) return;
  await untilParsed();
  if (targetOf(id)) return;

  const hadScrolled = isNewPage && scrollY > 0;
  const scrolling = watchScrolling('bide:ready');
  const isWanted = () => location.href === url;
  await loadUntilFound(id, isWanted);
  scrolling.stop();
  const target = targetOf(id);
  if (target && isWanted() && !hadScrolled && !scrolling.hasScrolled()) scrollTo(target);
};

export const arm: Hook<'arm'> = (next, fire, context, name) => {
  if (name !== 'visible') return next(fire, context, name);
  unseen.set(fire, context.element);
  const stop = next(fire, context, name);
  return () => {
    unseen.delete(fire);
    if (typeof stop === 'function') stop();
  };
};

/** Has an island's content searched for the URL's anchor, until `forgetAnchors`. */
export const offerAnchors = (island: Island) => {
  unfilled.add(island);
  stopListening ??= listenOnWindow(['hashchange'], () => void seek({ isNewPage: false }));
  if (soughtUrl !== location.href) void seek({ isNewPage: true });
};

export const forgetAnchors = (island: Island) => {
  if (!unfilled.delete(island) || unfilled.size > 0) return;
  stopListening?.();
  stopListening = undefined;
};
