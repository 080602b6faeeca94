import { CHECKED, type Finding } from './findings.js';

// A template must not be able to send commands to the terminal.
const UNPRINTABLE = /[\s\p{Cc}]/gu;

/** A finding as it is printed. */
export const describe = (finding: Finding) => {
  const { file, line, column, severity, message, attribute, expression, position, fix } = finding;
  const opening = `  ${attribute}="`;
  const isAboutName = !CHECKED.test(attribute);
  const caret = '^'.padStart((isAboutName ? 2 : opening.length + position) + 1);
  const lines = [
    `${file}:${line}:${column}: ${severity}: ${message}`,
    `${opening}${expression}"`,
    caret,
  ];
  return [...lines, ...(fix ? [`  ${fix}`] : []), '']
    .map((each) => each.replace(UNPRINTABLE, ' '))
    .join('\n');
};
