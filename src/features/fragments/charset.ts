// The HTML standard looks no further for a <meta>.
const HEAD_BYTES = 1024;

const BYTE_ORDER_MARKS: Record<string, string> = {
  '\xef\xbb': 'utf-8',
  '\xff\xfe': 'utf-16le',
  '\xfe\xff': 'utf-16be',
};
const IN_HEADER = /charset\s*=\s*["']?([\w-]+)/i;
const IN_META = /<meta[^>]*charset\s*=\s*["']?([\w-]+)/i;

/** Decodes in the HTML standard's order: a byte order mark, the header, a `<meta>`, else UTF-8. */
export const decodeHtml = (bytes: Uint8Array, contentType: string) => {
  const head = String.fromCharCode(...bytes.slice(0, HEAD_BYTES));
  const charset =
    BYTE_ORDER_MARKS[head.slice(0, 2)] ??
    IN_HEADER.exec(contentType)?.[1] ??
    IN_META.exec(head)?.[1];
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    // The charset is unknown.
    return new TextDecoder().decode(bytes);
  }
};
