// Notes each change to a control, and makes it again on whatever the component has put there since.
import { updateModel } from '../../core/alpine/edits.js';
import { modelOf } from '../../core/alpine/private-fields.js';
import { enteredIn, isBox, twinOf, type Control } from '../../core/early/controls.js';
import { findAll } from '../../support/tree.js';
import { contentOf, holds, isTyped, setAsVisitor, setContent, type Content } from './controls.js';

export interface Change {
  control: Control;
  readonly before: Content;
  readonly after: Content;
  /** The event that tells of it. With none, a script may have made it. */
  readonly edit?: Partial<InputEvent>;
  readonly caret?: number | null;
}

const DELAYED_MODEL = /model[^,]*\.(debounce|throttle)/;

/** What each control held when it was last looked at. */
const known = new WeakMap<Control, Content>();

/** The controls that show the past, and whether each has had its first change again. */
export const rewound = new Map<Control, boolean>();

// No `change` follows an `input` that a password manager or the like has sent.
const isEdit = ({ type, isTrusted }: Event, control: Control) =>
  (type === 'input' && isTrusted) || type === 'change' || (type === 'click' && isBox(control));

/** The changes inside an element since it was last looked at, as an event comes. */
export const takeChanges = (root: Element, event?: Event, target?: Element): Change[] =>
  findAll<Control>(root, 'input,textarea,select').flatMap((control) => {
    if (rewound.has(control)) return [];
    const before = known.get(control) ?? contentOf(twinOf(control));
    const after = contentOf(control);
    const caret = (control as HTMLInputElement).selectionEnd;
    known.set(control, after);
    const edit = event && control === target && isEdit(event, control) ? event : undefined;
    return holds(control, before) ? [] : { control, before, after, edit, caret };
  });

/** Notes what the controls of these changes hold, and gives the way to put that back. */
export const saveContents = (changes: Change[]) => {
  const present = new Map(changes.map(({ control }) => [control, contentOf(control)]));
  return () => present.forEach((content, control) => setContent(control, content));
};

/** Winds each control back, unless a start has put something else in it. */
export const rewind = (changes: Change[]) => {
  const first = new Map([...changes].reverse().map(({ control, before }) => [control, before]));
  for (const [control, before] of first)
    if (holds(control, known.get(control))) setContent(control, before);
};

/** Makes an edit to another text than it was made to, counting from the end. */
const rebase = ({ edit, caret, ...change }: Change, text: string, keepsUnseen: boolean) => {
  const [before, after] = [change.before, change.after] as [string, string];
  const tail = after.slice(caret ?? after.length);
  const mostKept = Math.min(before.length, after.length - (edit?.data?.length ?? 0)) - tail.length;
  let head = 0;
  while (head < mostKept && before[head] === after[head]) head++;
  if (!before.endsWith(tail) || (head === 0 && !tail && !keepsUnseen)) return after;
  const end = Math.max(0, text.length - tail.length);
  const start = Math.max(0, text.length - (before.length - head));
  return text.slice(0, start) + after.slice(head, after.length - tail.length) + text.slice(end);
};

/** Has `x-model` take a control's value now, with no event. */
const tellModel = (control: Control) => {
  if (modelOf(control) && control.type !== 'file') updateModel(control, enteredIn(control));
};

/** Makes a change again. A handler may have cleared the field since, or a mask formatted it. */
export const redo = (change: Change) => {
  const { control, before, after, edit } = change;
  // The visitor had no chance to see the model's text in a textarea that came empty.
  const keepsUnseen = control.matches('textarea:empty');
  const isRebased =
    isTyped(control) && !holds(control, before) && (keepsUnseen || rewound.get(control));
  setAsVisitor(control, isRebased ? rebase(change, control.value, keepsUnseen) : after);
  rewound.set(control, true);
  if (!edit) tellModel(control);
};

/** The visitor had time between typing and acting on it, which playback leaves out. */
export const tellDelayedModels = () => {
  for (const [control, isEdited] of rewound)
    if (isEdited && DELAYED_MODEL.test(String(control.getAttributeNames()))) tellModel(control);
};
