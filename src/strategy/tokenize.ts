// A word, a quoted string, a two-character operator, any other character, or the end.
const TOKEN = /[\w-]+|(['"]).*?\1|&&|\|\||\S|$/gs;

/** Splits an expression into tokens with their positions. The last is empty and marks the end. */
export const tokenize = (expression: string) => [...expression.matchAll(TOKEN)];
