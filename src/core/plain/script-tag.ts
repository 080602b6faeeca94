// How a script starts the page's plain elements.
import { readUnlessBare } from '../../support/attributes.js';
import { whenParsed } from '../../support/parsed.js';
import { LAZY } from '../head-start/need.js';
import { plainUrlOf } from '../head-start/urls.js';
import { parse } from '../triggers/parse.js';
import { when } from '../triggers/when.js';
import { hasContent } from './adapter.js';
import { start, startWhere } from './start.js';

/** Whether an element, and each lazy element around it, needs nothing that the page's scripts could give. */
const needsNoScript = (element: Element | null | undefined): unknown => {
  if (!element) return true;
  try {
    parse(readUnlessBare(element, 'data-bide') ?? '');
    parse(readUnlessBare(element, 'data-bide-prefetch') ?? '');
  } catch {
    // It may use a trigger that the page has yet to define.
    return false;
  }
  const isModuleAlone = plainUrlOf(element) && !hasContent(element);
  return isModuleAlone && needsNoScript(element.parentElement?.closest(LAZY));
};

const startEarly = () => startWhere(document, needsNoScript);

/** Waits for the page's other scripts, so that they can call `configure` and `defineStrategy` first. */
export const startWithPage = () => {
  if (document.currentScript?.hasAttribute('data-bide-early')) whenParsed(startEarly);
  const isPageReady = when('event(DOMContentLoaded) || event(alpine:initializing) || load');
  return isPageReady.then(() => start());
};
