// Markdown shows markup as well as using it. What it only shows is not checked.

export const PROSE_FILE = /\.(mdx?|markdown|mdown|svx|rst)$/i;

const FENCE = /^[\s>]*(?:[-*+] +|\d+\. +)?(`{3,}|~{3,})/;
const INDENTED = /^( {4}|\t)/;
const CODE_SPAN = /(?<!`)(`{1,4})(?!`).{1,1000}?(?<!`)\1(?!`)/g;

const blank = (text: string) => text.replace(/[^\r\n]/g, ' ');

/** The text with spaces in place of its code, so that all else keeps its line and column. */
export const withoutCode = (text: string) => {
  let fence: string | undefined;
  /** Whether the last line was empty, or code. Only then is an indented line code. */
  let mayBeIndented = true;
  const readLine = (line: string) => {
    const marker = FENCE.exec(line)?.[1];
    const isCode = Boolean(fence ?? marker) || (mayBeIndented && INDENTED.test(line));
    if (!fence) fence = marker;
    else if (marker?.startsWith(fence)) fence = undefined;
    mayBeIndented = isCode || line.trim() === '';
    return isCode ? blank(line) : line.replace(CODE_SPAN, blank);
  };
  return text
    .split(/(?<=\n|\r(?!\n))/)
    .map(readLine)
    .join('');
};
