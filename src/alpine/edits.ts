import { stopAll, type Stop } from '../strategy/stop.js';

type Control = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;
type Fields = Record<string, unknown>;

const CONTENT = 3;

const read = (control: Control, count?: number) =>
  ([...(control.options ?? [control])] as unknown as Fields[]).flatMap((part) =>
    ['value', 'checked', 'selected', 'selectionStart', 'selectionEnd']
      .slice(0, count)
      .map((name) => [part, name, part[name]] as const),
  );

/**
 * Notes what the visitor has entered, which `x-model` is about to overwrite. The function it
 * returns puts that back and announces it, so that the model takes it with its own modifiers.
 */
export const saveEdits = (root: Element): Stop => {
  const restores = [...root.querySelectorAll<Control>('input,textarea,select')].map((control) => {
    const saved = read(control);
    // Comparing with a reset copy also finds what was entered before any script ran.
    const form = document.createElement('form');
    const untouched = control.cloneNode(true) as Control;
    form.append(untouched);
    form.reset();
    if (`${read(control, CONTENT)}` === `${read(untouched, CONTENT)}`) return;
    return () => {
      saved.forEach(([part, name, value]) => part[name] === value || (part[name] = value));
      ['input', 'change', 'blur'].forEach((type) => control.dispatchEvent(new Event(type)));
    };
  });
  return () => stopAll(restores);
};
