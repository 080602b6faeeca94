import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** What a signature is for. One made for one purpose passes for no other. */
export type Purpose = 'snapshot' | 'params' | 'upload' | 'claim' | 'preview' | 'folder';

export interface Signer {
  sign(purpose: Purpose, text: string): string;
  isSigned(purpose: Purpose, text: string, signature: unknown): boolean;
}

const encoder = /* @__PURE__ */ new TextEncoder();

const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** UTF-8 writes every lone surrogate as U+FFFD, so a text that has one is signed in its escaped form. */
const bytesOf = (purpose: Purpose, text: string) =>
  encoder.encode(
    LONE_SURROGATE.test(text) ? `${purpose}: ${JSON.stringify(text)}` : `${purpose} ${text}`,
  );

/** HMAC-SHA256. Web Crypto's is slower for short texts, and missing from pages on plain HTTP. */
export const signWith = (secret: string): Signer['sign'] => {
  const keyed = hmac.create(sha256, encoder.encode(secret));
  return (purpose, text) => bytesToHex(keyed.clone().update(bytesOf(purpose, text)).digest());
};

/** Every character is compared, so that the time taken tells nothing. */
const isSame = (expected: string, signature: unknown) => {
  if (typeof signature !== 'string' || signature.length !== expected.length) return false;
  let difference = 0;
  for (let index = 0; index < expected.length; index++) {
    difference |= expected.charCodeAt(index) ^ signature.charCodeAt(index);
  }
  return !difference;
};

/** Signs with the current secret, and accepts what any has signed. */
export const createSigner = (current: string, ...older: string[]): Signer => {
  const sign = signWith(current);
  const all = [sign, ...older.map(signWith)];
  return {
    sign,
    isSigned: (purpose, text, signature) =>
      all.some((each) => isSame(each(purpose, text), signature)),
  };
};

/** 32 hex digits that cannot be guessed. */
export const randomId = () => bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
