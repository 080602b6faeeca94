import { settings } from './settings.js';
import { trust } from './trust.js';

/** A script that has yet to run, and the mark that keeps its place. */
type WaitingScript = readonly [HTMLScriptElement, ChildNode];

/** Takes out the scripts that would run on insertion. Data blocks stay. */
const takeScripts = (content: DocumentFragment) =>
  [...content.querySelectorAll('script')]
    .filter((script) => /^$|script$|^module$/i.test(script.type) && !script.noModule)
    .map((script): WaitingScript => {
      const mark = new Text();
      script.replaceWith(mark);
      return [script, mark];
    });

/** Puts content in the place of an element, or of its children. Its scripts are left to be run. */
export const place = (
  content: DocumentFragment,
  element: Element,
  method: 'replaceWith' | 'replaceChildren',
) => {
  const scripts = takeScripts(content);
  element[method](content);
  return scripts;
};

/** Parses in the element's own context, so that rows, options and SVG come out right. */
export const parseHtml = (element: Element, html: string) => {
  const range = new Range();
  range.selectNodeContents(element);
  const content = range.createContextualFragment(trust('createHTML', html));
  for (const each of content.querySelectorAll<HTMLElement>('script,style,link')) {
    each.nonce = settings.nonce ?? each.nonce;
  }
  return content;
};

/** A browser may refuse to run a script that it parsed for a fragment, but it runs a new one. */
const recreate = (parsed: HTMLScriptElement) => {
  const script = document.createElementNS(parsed.namespaceURI, 'script') as HTMLScriptElement;
  for (const { name, value } of parsed.attributes) {
    script.setAttribute(name, name === 'src' ? trust('createScriptURL', value) : value);
  }
  return Object.assign(script, {
    nonce: parsed.nonce,
    textContent: trust('createScript', parsed.textContent),
    // Keeps inline modules, which always run later, in order among themselves.
    async: false,
  });
};

export const runScripts = async (scripts: WaitingScript[]) => {
  for (const [parsed, mark] of scripts) {
    const script = recreate(parsed);
    mark.replaceWith(script);
    // Inline scripts are not awaited, so that they run before Alpine sees the markup beside them.
    if (script.src && script.isConnected) {
      await new Promise((resolve) =>
        ['load', 'error'].forEach((type) => script.addEventListener(type, resolve)),
      );
    }
  }
};
