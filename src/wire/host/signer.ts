import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** What a signature is for. One made for one purpose passes for no other. */
export type Purpose = 'snapshot' | 'params' | 'upload' | 'claim' | 'preview';

export interface Signer {
  sign(purpose: Purpose, text: string): string;
  isSigned(purpose: Purpose, text: string, signature: unknown): boolean;
}

const encoder = /* @__PURE__ */ new TextEncoder();

/** HMAC-SHA256. Web Crypto's is slower for short texts, and missing from pages on plain HTTP. */
export const createSigner = (secret: string): Signer => {
  const keyed = hmac.create(sha256, encoder.encode(secret));
  const sign: Signer['sign'] = (purpose, text) =>
    bytesToHex(
      keyed
        .clone()
        .update(encoder.encode(`${purpose} ${text}`))
        .digest(),
    );
  return {
    sign,
    isSigned(purpose, text, signature) {
      const expected = sign(purpose, text);
      if (typeof signature !== 'string' || signature.length !== expected.length) return false;
      // Every character is compared, so that the time taken tells nothing.
      let difference = 0;
      for (let index = 0; index < expected.length; index++) {
        difference |= expected.charCodeAt(index) ^ signature.charCodeAt(index);
      }
      return !difference;
    },
  };
};

/** 32 hex digits that cannot be guessed. */
export const randomId = () => bytesToHex(crypto.getRandomValues(new Uint8Array(16)));
