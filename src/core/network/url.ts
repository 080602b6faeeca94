/** Whether `import()` takes a specifier for a URL, and not for a name in the import map. */
export const isUrlLike = (specifier: string) => /^(\.{0,2}\/|[a-z][\w+.-]*:)/i.test(specifier);

// A burst asks for the same URL thousands of times, and parsing one is slow.
let last = { url: '', base: '', href: '' };

/** Resolves a URL against the document, where `import()` would use the script that calls it. */
export const resolveUrl = (url: string) => {
  const base = document.baseURI;
  if (url !== last.url || base !== last.base) last = { url, base, href: new URL(url, base).href };
  return last.href;
};
