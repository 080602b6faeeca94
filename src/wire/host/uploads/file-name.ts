// Most file systems take 255 bytes, and a number may be added.
const MAX_BYTES = 200;
const MAX_READ = 2000;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

const split = (name: string) =>
  /^(.*?)(\.[^.\s]{1,16})?$/s.exec(name)?.slice(1) as [string, string?];

/** A client's file name, as one that is safe in any folder. */
export const safeName = (given: string) => {
  const name = (given.split(/[/\\]/).pop() as string)
    // First, since the steps below take quadratic time for some texts.
    .slice(-MAX_READ)
    .normalize()
    .replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}<>:"|?*]/gu, '_')
    .replace(/^[.\s]+|[.\s]+$/g, '')
    .replace(DEVICE, '_$&');
  const [stem, extension = ''] = split(name);
  const encoder = new TextEncoder();
  // It stops before a character that would not fit whole.
  const room = new Uint8Array(MAX_BYTES - encoder.encode(extension).length);
  const kept = stem.slice(0, encoder.encodeInto(stem, room).read);
  // What follows a dot in the middle must not become the extension.
  return ((kept === stem ? stem : kept.replaceAll('.', '_').trimEnd()) || 'upload') + extension;
};

/** `photo.png` with a mark, such as `photo-2.png`. */
export const markedName = (name: string, mark: string | number) => {
  const [stem, extension = ''] = split(name);
  return `${stem}-${mark}${extension}`;
};
