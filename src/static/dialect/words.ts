export const setOf = (words: string) => new Set(words.trim().split(/\s+/));
