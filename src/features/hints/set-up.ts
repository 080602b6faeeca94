// Mistakes in how a page sets the plugin up, of which Alpine would show only the symptoms.
import { installation } from '../../core/page-alpine.js';
import { globalAlpine } from '../../core/alpine/script-tag.js';
import type { Hook } from '../../core/points.js';
import { on } from '../../support/on.js';
import type { Stop } from '../../support/stop.js';
import { isVisited } from '../../core/alpine/private-fields.js';
import type { AlpineApi } from '../../core/alpine/types.js';
import { checkModules } from './settings.js';

const selectorIn = (alpine: AlpineApi | undefined, directive: string) =>
  `[${alpine?.prefixed(directive) ?? `x-${directive}`}]`;

export const hasLazyElement = (alpine = globalAlpine()) =>
  document.querySelector(selectorIn(alpine, 'load')) !== null;

/** Whether Alpine is running with nothing to handle `x-load`: neither Bide nor async-alpine. */
const hasStartedAlone = (alpine = globalAlpine()) =>
  !installation().alpine &&
  !alpine?.asyncData &&
  [...document.querySelectorAll(selectorIn(alpine, 'data'))].some(isVisited);

const reportWrongOrder = (advice: string) =>
  console.error(new Error(`Bide: wrong order: Alpine started before the plugin. ${advice}`));

export const install: Hook<'install'> = (next, alpine, scan) => {
  if (hasLazyElement(alpine) && hasStartedAlone(alpine)) {
    reportWrongOrder('Call Alpine.plugin(bide) before Alpine.start()');
  }
  next(alpine, scan);
  const setAlias = alpine.asyncAlias?.bind(alpine);
  alpine.asyncAlias = (alias) => {
    if (alias && typeof alias === 'object') checkModules(alias);
    setAlias?.(alias);
  };
};

/** Checks where a script stands in the page. `isNeeded` makes it an error if Alpine has started. */
export const checkScriptOrder = ({ isNeeded }: { isNeeded: boolean }): Stop => {
  if (isNeeded && hasStartedAlone()) reportWrongOrder("Put Bide's script before Alpine's");
  return on(document, 'alpine:init', () =>
    // By the end of Alpine's start, the page may have installed the plugin by import.
    queueMicrotask(() => {
      if (hasLazyElement() && hasStartedAlone()) {
        reportWrongOrder('Set window.Alpine before Alpine.start(), so that the script can find it');
      }
    }),
  );
};
