import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { decodeText } from '../../static/site/text.js';
import type { Signature } from '../../core/language/types.js';
import { triggers as builtIn } from '../../core/triggers/registry.js';
import { describe } from './describe.js';
import { findTemplates } from './files.js';
import { findingsIn } from './findings.js';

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
  const findings = files.flatMap((file) =>
    findingsIn(file, decodeText(readFileSync(file)) ?? '', vocabulary),
  );
  const summary = `Found ${count(findings.length, 'problem')} in ${count(files.length, 'file')}`;
  console.log(
    format === 'json'
      ? JSON.stringify(findings, null, 2)
      : [...findings.map(describe), summary].join('\n'),
  );
  return findings.length > 0 ? 1 : 0;
};
