// What to say of markup, or a call, that needs a feature which the page has not added.
import { attached } from './points.js';

const needs = (feature: string, subject: string) =>
  new Error(`Bide: ${subject} needs use(${feature})`);

export const lackOf = (subject: string) =>
  needs(subject === 'asyncDirective' ? 'directives' : 'fragments', subject);

export const hasContentFeature = () => attached().names.has('fragments');

/** For an element that can go on without a feature, though not as the page meant. */
export const lacksIn = (element: Element, attribute: string) =>
  Object.entries({
    replay: element.hasAttribute(`${attribute}-replay`),
    shadowRoots: element.getRootNode() !== document,
    placeholders: element.matches('[x-intersect*="$wire._"],[x-init*="$wire._"]'),
  }).flatMap(([name, isNeeded]) =>
    isNeeded && !attached().names.has(name) ? needs(name, attribute) : [],
  );
