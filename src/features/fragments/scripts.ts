// The scripts in inserted markup. A browser runs them all at once, where a page runs them in order.
import { listenOnWindow } from '../../support/listen.js';
import { untilLoaded } from '../../support/loaded.js';
import { findAll } from '../../support/tree.js';
import { mappedUrlOf } from '../../core/network/import-map.js';
import { pageAlpine } from '../../core/page-alpine.js';
import { catchAlpineInit } from './alpine-init.js';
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
const runsLater = (script: HTMLScriptElement) => Boolean(script.src) || isModule(script);

const isAsync = (script: HTMLScriptElement) => runsLater(script) && script.hasAttribute('async');

/** Whether the markup must wait for a script. Nothing waits for one that is `async`. */
export const isAwaited = ({ parsed }: WaitingScript) => runsLater(parsed) && !isAsync(parsed);

const isDeferred = ({ parsed }: WaitingScript) =>
  !isAsync(parsed) && (parsed.src ? parsed.defer : isModule(parsed));

/** A browser may refuse to run a script that it parsed for a fragment, but it runs a new one. */
const recreate = (parsed: HTMLScriptElement) => {
  const script = document.createElementNS(parsed.namespaceURI, 'script') as HTMLScriptElement;
  for (const { name, value } of parsed.attributes) {
    script.setAttribute(name, name === 'src' ? trust('createScriptURL', value) : value);
  }
  script.nonce = parsed.nonce;
  script.textContent = trust('createScript', parsed.textContent);
  // Keeps inline modules, which always run later, in order among themselves.
  script.async = isAsync(parsed);
  return script;
};

let moduleCount = 0;

/** Runs a module of Bide's own making, by its URL or else inline, and leaves no trace of it. */
const runModule = async (nonce?: string, url?: string) => {
  const script = Object.assign(document.createElement('script'), {
    type: 'module',
    async: false,
    nonce,
  });
  const hasRun = `bide:ran:${++moduleCount}`;
  try {
    if (url) script.src = trust('createScriptURL', url);
    else script.text = trust('createScript', `dispatchEvent(new Event('${hasRun}'))`);
  } catch {
    // The page's Trusted Types policy does not allow it.
    return;
  }
  document.head.append(script);
  await (url ? untilLoaded(script) : untilHeard([hasRun, 'securitypolicyviolation']));
  script.remove();
};

const untilHeard = (types: string[]) =>
  new Promise((resolve) => {
    const stop = listenOnWindow(types, () => resolve(stop()));
  });

/**
 * An inline module tells no one that it has run. Another that is lined up behind it does.
 * Firefox keeps no such line, so the module's imports are waited for first.
 */
const untilRun = async ({ textContent, nonce }: HTMLScriptElement) => {
  const specifiers = [...textContent.matchAll(LEADING_IMPORTS)].flatMap(
    ([, specifier]) => specifier ?? [],
  );
  for (const specifier of specifiers) await runModule(nonce, mappedUrlOf(specifier));
  await runModule(settings().nonce ?? nonce);
};

/** Puts scripts back in their places, which runs them. Inline modules and `defer` come last. */
export const runScripts = async (scripts: WaitingScript[]) => {
  const deferred = scripts.filter(isDeferred);
  const callInitListeners = scripts[0] && pageAlpine() && catchAlpineInit();
  for (const waiting of [...scripts.filter((each) => !deferred.includes(each)), ...deferred]) {
    const script = recreate(waiting.parsed);
    waiting.mark.replaceWith(script);
    if (script.isConnected && isAwaited(waiting))
      await (script.src ? untilLoaded : untilRun)(script);
  }
  callInitListeners?.();
};
