// Names and paths as people write them, made comparable.

/** Drops the spaces, and the invisible marks of pasted text, from both ends. */
export const trim = (text: string) =>
  text.replace(/^[\s\u200b\u200e\u200f\u2060]+|[\s\u200b\u200e\u200f\u2060]+$/g, '');

/** The item with this name. Failing that, one whose name differs only in what `trim` drops. */
export const findNamed = <Item>(name: string, items: Item[], nameOf: (item: Item) => string) =>
  items.find((item) => nameOf(item) === name) ??
  items.find((item) => trim(String(nameOf(item))) === trim(String(name)));

export const tidyPath = (path: string) => path.split('/').map(trim).join('/');

/** The name of a source file, whose folders may be written as on Windows. */
export const tidyName = (name: string) => tidyPath(name.replaceAll('\\', '/')).replace(/^\.\//, '');
