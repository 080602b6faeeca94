import type { Stop } from '../../support/stop.js';

const shielded = new Set<Element>();

export const isShielded = (control: Element) => shielded.has(control);

/**
 * Takes every write to a field's value until it is stopped, and then makes only the last, if that
 * changes anything. A real write moves the caret, empties the undo list, and doubles the text that
 * an input method is composing.
 */
export const shield = (field: HTMLInputElement): Stop => {
  // A framework that watches the value has its own accessor there.
  if (Object.hasOwn(field, 'value')) return () => {};
  shielded.add(field);
  const real = () => Reflect.get(Object.getPrototypeOf(field) as object, 'value', field) as string;
  let written: string | undefined;
  Object.defineProperty(field, 'value', {
    configurable: true,
    get: () => written ?? real(),
    set: (value: unknown) => (written = String(value ?? '')),
  });
  return () => {
    shielded.delete(field);
    Reflect.deleteProperty(field, 'value');
    if (written !== undefined && written !== field.value) field.value = written;
  };
};
