const codeOf = (character: string) => character.charCodeAt(0);

export const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (each) => `&#${codeOf(each)};`);

/** Leaves valid JSON valid, and unable to end the script that it is in. */
export const escapeJson = (json: string) =>
  json.replace(/[<\u2028\u2029]/g, (each) => `\\u${codeOf(each).toString(16).padStart(4, '0')}`);

/** The same for JavaScript, with escapes that strings, templates and regular expressions share. */
export const escapeCode = (code: string) =>
  code.replace(/<\/(script)/gi, '<\\/$1').replaceAll('<!--', '<!\\x2D-');

/** JSON that is safe in a script. Functions, `undefined` and cycles are dropped. */
export const toJson = (value: unknown) => {
  const ancestors: unknown[] = [];
  const json = JSON.stringify(value, function (this: unknown, _, each: unknown) {
    if (typeof each !== 'object' || !each) return each;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(each)) return undefined;
    ancestors.push(each);
    return each;
  }) as string | undefined;
  return escapeJson(json ?? '{}');
};
