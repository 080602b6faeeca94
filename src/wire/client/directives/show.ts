// The three ways in which an indicator shows that a state is on or off. Each returns the way back
// to the server's markup.
import { writeAttribute } from '../../../support/attributes.js';
import { displayOf } from '../../../support/position.js';
import type { Directive } from '../directive.js';
import type { Undo } from '../component.js';

export const DISPLAY = /^(block|flex|grid|table|list-item|inline(-block|-flex)?)$/;

const setClasses = ({ element: { classList }, value }: Directive, isPresent: boolean): Undo => {
  const changed = value
    .split(/\s+/)
    .filter((name) => name && classList.contains(name) !== isPresent);
  for (const name of changed) classList.toggle(name, isPresent);
  return () => changed.forEach((name) => classList.toggle(name, !isPresent));
};

const setAttribute = ({ element, value: name }: Directive, isPresent: boolean): Undo => {
  const old = element.getAttribute(name);
  writeAttribute(element, name, isPresent ? 'true' : null);
  return () => writeAttribute(element, name, old);
};

/** Something else, such as `x-show`, may hide or show the element meanwhile. That then stands. */
const setDisplay = ({ element }: Directive, display: string, priority?: string): Undo => {
  const { style } = element as HTMLElement;
  const read = () => [style.display, style.getPropertyPriority('display')] as const;
  const old = read();
  style.setProperty('display', display, priority);
  const written = String(read());
  return () => String(read()) === written && style.setProperty('display', ...old);
};

const displayIn = ({ modifiers }: Directive) => modifiers.find((each) => DISPLAY.test(each));

const reveal = (directive: Directive) => {
  // The page's own CSS hides indicators until the script has run.
  const fallback = displayOf(directive.element) === 'none' ? 'inline-block' : undefined;
  const display = displayIn(directive) ?? fallback;
  return display ? setDisplay(directive, display) : undefined;
};

/** With `remove`, an element at rest is shown or hidden as the page has it. */
const rest = (directive: Directive) => {
  const display = displayIn(directive);
  const isHidden = (directive.element as HTMLElement).style.display === 'none';
  return display && !isHidden ? setDisplay(directive, display) : undefined;
};

export const changesDisplay = ({ modifiers }: Directive) =>
  !modifiers.includes('class') && !modifiers.includes('attr');

export const show = (directive: Directive, isOn: boolean): Undo | undefined => {
  const { modifiers } = directive;
  const isPresent = modifiers.includes('remove') ? !isOn : isOn;
  if (changesDisplay(directive)) {
    if (isPresent) return isOn ? reveal(directive) : rest(directive);
    // The priority tells this from the `none` of an `x-show`.
    return setDisplay(directive, 'none', isOn ? 'important' : '');
  }
  if (!isOn) return undefined;
  return modifiers.includes('class')
    ? setClasses(directive, isPresent)
    : setAttribute(directive, isPresent);
};
