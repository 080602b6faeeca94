/** Whether `import()` takes a specifier for a URL, and not for a name in the import map. */
export const isUrlLike = (specifier: string) => /^(\.{0,2}\/|[a-z][\w+.-]*:)/i.test(specifier);

/** Resolves a URL against the document, where `import()` would use the script that calls it. */
export const resolveUrl = (url: string, base = document.baseURI) => new URL(url, base).href;
