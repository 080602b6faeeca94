import { closest, distance } from 'fastest-levenshtein';

export const sorted = (word: string) => [...word].sort().join('');

/** The known word that `word` is a slip for, if there is one. */
export const nearest = (word: string, known: readonly string[]) => {
  if (!word || known.length === 0) return undefined;
  const shuffled = known.find((each) => sorted(each) === sorted(word));
  const best = closest(word, known);
  const mostSlips = word.length < 5 ? 1 : 2;
  return shuffled ?? (distance(word, best) <= mostSlips ? best : undefined);
};

export const didYouMean = (text?: string) => text && `Did you mean "${text}"?`;
