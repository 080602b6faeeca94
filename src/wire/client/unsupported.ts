// What Livewire's own client does and this one does not. Nothing is dropped in silence.
import { report } from '../../support/report.js';
import type { Component } from './component.js';
import { features } from './features.js';

/** The smallest client that has a feature. */
export const LIVEWIRE_BUILD = 'livewire.umd.js';
export const STOCK_CLIENT = "Livewire's own client";

const reported = new Set<string>();

export const reportOnce = (message: string, element: Element) => {
  if (reported.has(message)) return;
  reported.add(message);
  report(new Error(`Bide: ${message}`), element);
};

export const reportUnsupported = (feature: string, client: string, element: Element) =>
  reportOnce(`${feature} is not supported. It needs ${client}`, element);

export const isEmpty = (value: unknown) =>
  !value || (typeof value === 'object' && Object.keys(value).length === 0);

let hasWarned = false;

const warnOfLivewire4 = (root: Element) => {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    `Bide: this page is Livewire 4's, and this client is for Livewire 3. Slots and more will not work. Keep ${STOCK_CLIENT}, and add x-load`,
    root,
  );
};

/** Reports what a component's memo and listeners ask for. */
export const checkComponent = ({ root, listeners, snapshot: { memo } }: Component) => {
  if (memo.islands) warnOfLivewire4(root);
  if (!isEmpty(memo.islands)) reportUnsupported('an island', STOCK_CLIENT, root);
  if (features.length > 0) return;
  const needs = {
    'a reactive prop': !isEmpty(memo.props),
    'a modelable prop': !isEmpty(memo.bindings),
    'an Echo listener': listeners.some((name) => /^echo(-\w+)?:/.test(name)),
  };
  for (const [feature, isNeeded] of Object.entries(needs)) {
    if (isNeeded) reportUnsupported(feature, LIVEWIRE_BUILD, root);
  }
};

/** Without its `$`, such a name may be an action's. But no action can be sent a function or a file. */
export const isLivewireMember = (name: string, params: unknown[]) => {
  if (/^(\$?entangle|\$(on|watch|hook|js(\..*)?|upload|uploadMultiple))$/.test(name)) return true;
  const isUnsendable = (value: unknown) =>
    typeof value === 'function' || value instanceof Blob || value instanceof FileList;
  return (
    /^(on|watch|hook|js|upload|uploadMultiple)$/.test(name) && params.flat().some(isUnsendable)
  );
};
