// The HTML standard's list. A type with a parameter, such as a charset, is not on it.
const JAVASCRIPT =
  /^((text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript))$/;

const typeOf = (script: Element) => {
  const language = script.hasAttribute('type') ? null : script.getAttribute('language');
  const type = script.getAttribute('type') || `text/${language || 'javascript'}`;
  return type.trim().toLowerCase();
};

export const isModule = (script: Element) => typeOf(script) === 'module';

/** Whether a browser runs a script element. It does not even fetch one of any other type. */
export const isRunnable = (script: Element) =>
  isModule(script) || (JAVASCRIPT.test(typeOf(script)) && !script.hasAttribute('nomodule'));
