// What keeps a visitor from ever meeting a trigger.
import type { Island } from '../core/island/island.js';
import { conditionsIn } from '../diagnose/conditions.js';
import { splitTarget } from '../features/layout/by-id.js';
import type { Diagnosis } from '../diagnose/types.js';
import { findAll } from '../support/tree.js';
import { nodesOf } from './tracker.js';

const hasSize = (element: Element) => {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0;
};

/** One that is hidden has no box at all, and may be shown later. */
const isSizeless = (element: Element) =>
  element.getClientRects().length > 0 && !findAll(element, '*').some(hasSize);

export const diagnoseTargets = (island: Island): Diagnosis[] => {
  const strategy = island.armed[0]?.strategy;
  if (island.phase !== 'waiting' || !strategy) return [];
  const own = nodesOf(island).filter((node) => node instanceof Element);
  return conditionsIn(strategy).flatMap(({ name, argument }): Diagnosis[] => {
    if (!['interaction', 'hover', 'visible'].includes(name)) return [];
    const warn = (message: string, fix: string) => [
      { severity: 'warning' as const, position: 0, message, fix },
    ];
    const { id } = splitTarget(argument);
    const targets = id ? [document.getElementById(id) ?? []].flat() : own;
    if (id && targets.length === 0)
      return warn(`no element has the id "${id}"`, `Until one has, ${name} cannot be met.`);
    if (name === 'visible' || targets.length === 0 || !targets.every(isSizeless)) return [];
    return warn(
      `${id ? `#${id}` : 'it'} has no size, so nobody can meet ${name}`,
      'Give it a placeholder, or a width and a height.',
    );
  });
};
