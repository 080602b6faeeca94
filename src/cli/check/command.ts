import { parseArgs } from 'node:util';
import type { Signature } from '../../core/language/types.js';
import { triggers as builtIn } from '../../core/triggers/registry.js';
import { describe } from './describe.js';
import { isLazy, readTemplates } from './elements.js';
import { findTemplates } from './files.js';
import { findingsIn, lazyComponentsOf } from './findings.js';

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Throws for a bad command. */
export const readCheckCommand = (args: string[]) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { format: { type: 'string' }, trigger: { type: 'string', multiple: true } },
  });
  const { format = 'text', trigger = [] } = values;
  if (format !== 'text' && format !== 'json')
    throw Error(`expected text or json for --format, not "${format}"`);
  const triggers = trigger.flatMap((list) => list.toLowerCase().split(','));
  const badName = triggers.find((name) => !/^[\w-]+$/.test(name));
  if (badName !== undefined) throw Error(`expected a name for --trigger, not "${badName}"`);
  const files = findTemplates(positionals.length > 0 ? positionals : ['.']);
  return { command: 'check', files, format, triggers } as const;
};

/** Checks the files, prints what it finds, and gives the exit code. */
export const check = ({ files, format, triggers }: ReturnType<typeof readCheckCommand>) => {
  const vocabulary = new Map<string, Signature>([
    ...builtIn(),
    ...triggers.map((name) => [name, {}] as const),
  ]);
  const templates = readTemplates(files);
  const lazy = lazyComponentsOf(templates.flatMap(({ elements }) => elements));
  const findings = templates.flatMap(({ file, text, elements }) =>
    findingsIn(file, text, vocabulary, elements, lazy),
  );
  const relevant = new Set([
    ...templates.filter(({ elements }) => elements.some(isLazy)).map(({ file }) => file),
    ...findings.map(({ file }) => file),
  ]);
  const summary =
    relevant.size > 0
      ? `Found ${count(findings.length, 'problem')} in ${count(relevant.size, 'file')}`
      : `Found no lazy element in ${count(files.length, 'file')}, so nothing was checked`;
  if (format === 'text') console.log([...findings.map(describe), summary].join('\n'));
  else console.log(JSON.stringify(findings, null, 2));
  if (format === 'json' && relevant.size === 0) console.error(summary);
  return findings.length > 0 ? 1 : 0;
};
