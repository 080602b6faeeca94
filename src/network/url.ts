/** Resolves a URL against the document, where `import()` would use the script that calls it. */
export const resolveUrl = (url: string) => new URL(url, document.baseURI).href;
