import type { Bind } from '../bindings.js';
import { addPainter, componentOf } from '../component.js';
import { getPath } from '../data.js';
import { on } from '../listen.js';
import { upload } from '../upload.js';

/** `wire:model` on a file input: uploads what is chosen. */
export const bindFile: Bind = ({ element, value: property }, stops) => {
  const input = element as HTMLInputElement;
  const component = componentOf(input);
  let held = '';
  addPainter(
    component,
    () => {
      // When the server lets the files go, the input does too.
      const now = `${getPath(component.local, property) || ''}`;
      if (held && !now && !component.uploading.has(property)) input.value = '';
      held = now;
    },
    stops,
  );
  stops.push(on(input, 'change', () => input.files?.[0] && upload(component, property, input)));
};
