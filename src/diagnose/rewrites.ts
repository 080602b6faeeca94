// Media queries, as people write them who have CSS in mind.

const PART = String.raw`(?:\([^()]*\)|(?:(?:only|not)\s+)?(?:all|screen|print)\b)`;
const QUERY = String.raw`${PART}(?:\s*(?:and\b|or\b|,)\s*${PART})*`;
const AFTER_MEDIA = RegExp(String.raw`@*\bmedia\s*(${QUERY})`, 'gi');
// A feature in brackets that are no trigger's own.
const ALONE = /(^\s*|&&\s*|\|\|\s*|\band\s+)(\([a-z-]+\s*:[^()]*\))/gi;

const asTrigger = (query: string) =>
  /^\([^()]*\)$/.test(query) ? `media${query}` : `media(${query})`;

/** The expression with each such query as the argument of one `media`. */
export const withQueriesBracketed = (expression: string) => {
  const rewritten = expression.replace(AFTER_MEDIA, (_, query: string) => asTrigger(query));
  if (rewritten !== expression) return rewritten;
  return expression.replace(
    ALONE,
    (_, before: string, query: string) => before.replace(/and/i, '&&') + asTrigger(query),
  );
};
