// The scripts in inserted markup. A browser runs them all at once, where a page runs them in order.
import { untilLoaded } from '../../support/loaded.js';
import { findAll } from '../../support/tree.js';
import { mappedUrlOf } from '../../core/network/import-map.js';
import { isModule, isRunnable } from './script-type.js';
import { settings } from '../../core/network/settings.js';
import { trust } from '../../core/network/trust.js';

// Space, comments and imports of scripts, one after another from the start of a module.
const LEADING_IMPORTS =
  /[\s;]+|\/\/.*|\/\*[^]*?\*\/|import[\w\s{},*$]*["']([^"']+)["'](?!\s*with\b)/gy;

/** A script that has yet to run, and the empty text that keeps its place. */
export interface WaitingScript {
  parsed: HTMLScriptElement;
  mark: Text;
}

/** Takes out the scripts that would run on insertion, for `runScripts`. Data blocks stay. */
export const takeScripts = (content: DocumentFragment): WaitingScript[] =>
  findAll<HTMLScriptElement>(content, 'script')
    .filter(isRunnable)
    .map((parsed) => {
      const mark = new Text();
      parsed.replaceWith(mark);
      return { parsed, mark };
    });

/** Whether a script runs some time after it is inserted. */
export const runsLater = ({ parsed }: WaitingScript) => Boolean(parsed.src) || isModule(parsed);

/** A browser may refuse to run a script that it parsed for a fragment, but it runs a new one. */
const recreate = (parsed: HTMLScriptElement) => {
  const script = document.createElementNS(parsed.namespaceURI, 'script') as HTMLScriptElement;
  for (const { name, value } of parsed.attributes) {
    script.setAttribute(name, name === 'src' ? trust('createScriptURL', value) : value);
  }
  script.nonce = parsed.nonce;
  script.textContent = trust('createScript', parsed.textContent);
  // Keeps inline modules, which always run later, in order among themselves.
  script.async = false;
  return script;
};

/** Runs a script of Bide's own making, and leaves no trace of it. */
const runModule = async (url: string, nonce?: string) => {
  const script = Object.assign(document.createElement('script'), {
    type: 'module',
    async: false,
    nonce,
  });
  try {
    script.src = trust('createScriptURL', url);
  } catch {
    // The page's Trusted Types policy allows no such URL.
    return;
  }
  document.head.append(script);
  await untilLoaded(script);
  script.remove();
};

/**
 * An inline module tells no one that it has run. An empty file that is lined up behind it does.
 * Firefox keeps no such line, so the module's imports are waited for first.
 */
const untilRun = async ({ textContent, nonce }: HTMLScriptElement) => {
  const specifiers = [...textContent.matchAll(LEADING_IMPORTS)].flatMap(
    ([, specifier]) => specifier ?? [],
  );
  for (const specifier of specifiers) await runModule(mappedUrlOf(specifier), nonce);
  await runModule('data:text/javascript,', settings().nonce ?? nonce);
};

/** Puts scripts back in their places, which runs them, one after another. */
export const runScripts = async (scripts: WaitingScript[]) => {
  const inlineModules: HTMLScriptElement[] = [];
  for (const { parsed, mark } of scripts) {
    const script = recreate(parsed);
    mark.replaceWith(script);
    if (!script.isConnected) continue;
    if (script.src) await untilLoaded(script);
    else if (isModule(script)) inlineModules.push(script);
  }
  for (const script of inlineModules) await untilRun(script);
};
