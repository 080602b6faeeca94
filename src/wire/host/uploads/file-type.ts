/** How many of a file's first bytes tell its type. */
export const HEAD_LENGTH = 16;

// SVG is not among the images, since it can hold script.
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a/,
  'image/jpeg': /^ffd8ff/,
  'image/gif': /^474946383[79]61/,
  'image/webp': /^52494646.{8}57454250/,
  'image/avif': /^.{8}66747970617669(66|73)/,
  'image/heic': /^.{8}66747970686569(63|78)/,
  'image/bmp': /^424d.{8}00000000/,
  'application/pdf': /^255044462d/,
};

const UNKNOWN = 'application/octet-stream';
const TYPE = /^[\w.+-]{1,60}\/[\w.+-]{1,100}$/;

export const isImageType = (type: string) =>
  type.startsWith('image/') && Object.hasOwn(SIGNATURES, type);

/** The type that the bytes show. The client's word counts only for types that they cannot show. */
export const typeOf = (head: number[], declared: string) => {
  const hex = head.map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const found = Object.entries(SIGNATURES).find(([, signature]) => signature.test(hex))?.[0];
  const claimed = declared.toLowerCase();
  return found ?? (TYPE.test(claimed) && !Object.hasOwn(SIGNATURES, claimed) ? claimed : UNKNOWN);
};

/** The type under which a file can be shown without running script. */
export const harmlessType = (type: string) => (isImageType(type) ? type : UNKNOWN);
