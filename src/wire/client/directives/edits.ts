import { on } from '../../../support/on.js';
import { stopAll, type Stop } from '../../../support/stop.js';
import type { Control } from './controls.js';

/**
 * Hears an edit before the element's other directives, so that their actions go with the new value.
 * It hears it again if a mask or a filter has changed that value on the event's way.
 */
export const listenForEdits = (
  control: Control,
  type: string,
  onEdit: (event: Event) => void,
): Stop => {
  const later: Stop[] = [];
  const onFirst = (event: Event) => {
    stopAll(later);
    onEdit(event);
    const field = event.target as Control;
    let heard = field.value;
    const onLater = (again: Event) => {
      if (again !== event || field.value === heard) return;
      heard = field.value;
      onEdit(event);
    };
    // Added now, they come after all the page's own.
    for (const target of [control, window]) later.push(on(target, type, onLater));
  };
  const stop = on(control, type, onFirst, { capture: true });
  return () => stopAll([stop, ...later]);
};
