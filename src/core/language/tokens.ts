// A word, a quoted string, a two-character operator, or any other character.
const TOKEN = /[\w-]+|(['"]).*?\1|&&|\|\||\S/gs;

/** Each token, with its `index` in the expression. */
export const tokensOf = (expression: string) => [...expression.matchAll(TOKEN)];
