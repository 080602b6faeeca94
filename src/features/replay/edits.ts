// Notes each change to a control, and makes it again on whatever the component has put there since.
import { modelAttributeOf, updateModel } from '../../core/alpine/edits.js';
import { modelOf } from '../../core/alpine/private-fields.js';
import { enteredIn, isBox, type Control } from '../../core/early/controls.js';
import { findAll } from '../../support/tree.js';
import {
  contentOf,
  CONTROLS,
  firstContentOf,
  isSameContent,
  isTyped,
  setAsVisitor,
  setContent,
  type Content,
} from './controls.js';
import { isShielded } from './shield.js';

export interface Change {
  control: Control;
  readonly before: Content;
  readonly after: Content;
  /** Set if no event of its own tells of it. A script may have made it. */
  readonly isSilent: boolean;
  /** The text that was typed, and where the caret was after that. */
  readonly typed?: string | null;
  readonly caret?: number | null;
}

/** What each control held when it was last looked at. */
const known = new WeakMap<Control, Content>();

/** The controls that show the past, and whether each has had its first change again. */
export const rewound = new Map<Control, boolean>();

/** The changes inside an element since it was last looked at, as an event comes. */
export const takeChanges = (root: Element, event?: Event, target?: Element): Change[] =>
  findAll<Control>(root, CONTROLS).flatMap((control) => {
    if (rewound.has(control)) return [];
    const before = known.get(control) ?? firstContentOf(control);
    const after = contentOf(control);
    known.set(control, after);
    if (isSameContent(before, after)) return [];
    const { type, isTrusted, data: typed } = (event ?? {}) as Partial<InputEvent>;
    // No `change` follows an `input` that a password manager or the like has sent.
    const isEdit =
      (type === 'input' && isTrusted) || type === 'change' || (type === 'click' && isBox(control));
    const caret = (control as HTMLInputElement).selectionEnd;
    return { control, before, after, isSilent: !isEdit || control !== target, typed, caret };
  });

const firstContents = (changes: Change[]) =>
  new Map([...changes].reverse().map(({ control, before }) => [control, before]));

/** Winds each control back to before these changes, unless a start has put something else in it. */
export const rewind = (changes: Change[]) => {
  for (const [control, before] of firstContents(changes)) {
    const isAsLeft = rewound.has(control) || isSameContent(contentOf(control), known.get(control));
    if (isAsLeft) setContent(control, before);
    rewound.set(control, false);
  }
};

/** Notes what the controls of these changes hold, and gives the way to put that back. */
export const saveContents = (changes: Change[]) => {
  const present = new Map(changes.map(({ control }) => [control, contentOf(control)]));
  return () => present.forEach((content, control) => setContent(control, content));
};

/** Does something while the controls hold what they did before these changes. */
export const asBefore = (changes: Change[], work: () => void) => {
  const later = changes.filter(({ control }) => !rewound.has(control));
  const restore = saveContents(later);
  firstContents(later).forEach((before, control) => setContent(control, before));
  work();
  restore();
};

/** Makes an edit to another text than it was made to, counting from the end. */
const rebase = (change: Change, text: string, keepsUnseen: boolean) => {
  const [before, after] = [change.before, change.after] as [string, string];
  const tail = after.slice(change.caret ?? after.length);
  if (!before.endsWith(tail)) return after;
  const mostKept =
    Math.min(before.length, after.length - (change.typed?.length ?? 0)) - tail.length;
  let head = 0;
  while (head < mostKept && before[head] === after[head]) head++;
  if (head === 0 && !tail && !keepsUnseen) return after;
  const end = Math.max(0, text.length - tail.length);
  const start = Math.max(0, text.length - (before.length - head));
  return text.slice(0, start) + after.slice(head, after.length - tail.length) + text.slice(end);
};

/** Has `x-model` take a control's value now, with no event. */
export const tellModel = (control: Control) => {
  if (modelOf(control) && control.type !== 'file') updateModel(control, enteredIn(control));
};

export const hasDelayedModel = (control: Control) =>
  modelOf(control) && /\.(debounce|throttle)/.test(modelAttributeOf(control));

/** Makes a change again. A handler may have cleared the field since, or a mask formatted it. */
export const redo = (change: Change) => {
  const { control, before, after, isSilent } = change;
  const present = contentOf(control);
  // The visitor had no chance to see the model's text in a textarea that came empty.
  const keepsUnseen = control.matches('textarea:empty');
  const isRebased = isTyped(control) && present !== before && (keepsUnseen || rewound.get(control));
  const content = isRebased ? rebase(change, present as string, keepsUnseen) : after;
  (isShielded(control) ? setContent : setAsVisitor)(control, content);
  rewound.set(control, true);
  if (isSilent) tellModel(control);
};
