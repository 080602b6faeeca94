import type { Dispatch } from '../protocol.js';
import { components, type Component } from './component.js';

export const emit = (target: EventTarget, name: string, detail: unknown, bubbles = true) =>
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles }));

/** Turns a component's dispatch into DOM events. */
export const dispatch = ({ root }: Component, { name, params = {}, self, to }: Dispatch) => {
  if (!to) return emit(root.isConnected || self ? root : window, name, params, !self);
  for (const each of components.values()) {
    if (each.snapshot.memo.name === to) emit(each.root, name, params, false);
  }
};
