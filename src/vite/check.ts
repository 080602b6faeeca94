// Runs `bide check` on Vite's pages and on the app's templates, and gives its findings as warnings.
import { relative, resolve, sep } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import { describe } from '../cli/check/describe.js';
import { elementsIn } from '../cli/check/elements.js';
import { findFiles, findTemplates, isTemplate, readText } from '../cli/check/files.js';
import { findingsIn, lazyComponentsOf } from '../cli/check/findings.js';
import type { Signature } from '../core/language/types.js';
import { triggers } from '../core/triggers/registry.js';

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|html)$/;
const DEFINED_TRIGGER = /(?:define|async)Strategy\(\s*['"`]([\w-]+)/g;

/** The app's own triggers. A page is served before its scripts, so Vite cannot say. */
const ownTriggersIn = (root: string) =>
  findFiles([root], (name) => SCRIPT.test(name))
    .flatMap((file) => [...readText(file).matchAll(DEFINED_TRIGGER)])
    .map(([, name = '']): [string, Signature] => [name.toLowerCase(), {}]);

export const check = (paths: string[]): Plugin => {
  let config: ResolvedConfig;
  const roots = () => paths.map((path) => resolve(config.root, path));
  /** What was last said of each file, which a reload or a second build need not say again. */
  const said = new Map<string, string>();
  /** The components that any file so far has made lazy. */
  const lazy = new Set<string>();

  const checkAll = (texts: [file: string, text: string][]) => {
    const read = texts.map(([file, text]) => ({ file, text, elements: elementsIn(file, text) }));
    for (const name of lazyComponentsOf(read.flatMap(({ elements }) => elements))) lazy.add(name);
    let own: [string, Signature][] | undefined;
    for (const { file, text, elements } of read) {
      const findingsWith = (more: [string, Signature][]) =>
        findingsIn(
          relative(config.root, file),
          text,
          new Map([...triggers(), ...more]),
          elements,
          lazy,
        );
      // Looking for those takes time, so it is done only if they could matter.
      const findings = findingsWith([])[0]
        ? findingsWith((own ??= ownTriggersIn(config.root)))
        : [];
      const words = findings.map(describe).join('\n');
      if (words && words !== said.get(file)) config.logger.warn(words);
      said.set(file, words);
    }
  };

  return {
    name: 'bide:check',
    // Before any other adds a line to a page.
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
    },
    buildStart: () => checkAll(findTemplates(roots()).map((file) => [file, readText(file)])),
    configureServer({ watcher }) {
      const onChange = (file: string) => {
        const isOurs = roots().some(
          (root) => root === file || (file.startsWith(root + sep) && isTemplate(file)),
        );
        if (isOurs) checkAll([[file, readText(file)]]);
      };
      watcher.add(roots()).on('add', onChange).on('change', onChange);
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (html, { filename }) => checkAll([[filename, html]]),
    },
  };
};
