import type { Snapshot } from '../protocol.js';
import { refuseUnless } from './errors.js';
import type { Purpose, Signer } from './signer.js';

const SEALED = /,"checksum":"([\da-f]{64})"}$/;
const SEAL_LENGTH = ',"checksum":""}'.length + 64;

/** Writes an object as JSON with a checksum of the text before it. */
export const seal = (signer: Signer, purpose: Purpose, content: object) => {
  const body = JSON.stringify(content).slice(0, -1);
  return `${body},"checksum":"${signer.sign(purpose, body)}"}`;
};

/** Reads what `seal` wrote. The status is the one on which Livewire offers to reload the page. */
export const unseal = <Content = Snapshot>(signer: Signer, purpose: Purpose, text = '') => {
  const [, checksum] = SEALED.exec(text.slice(-SEAL_LENGTH)) ?? [];
  refuseUnless(
    signer.isSigned(purpose, text.slice(0, -SEAL_LENGTH), checksum),
    419,
    `the signature of the ${purpose} is wrong`,
  );
  return JSON.parse(text) as Content;
};
