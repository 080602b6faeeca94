import { refuseUnless } from '../errors.js';
import { randomId } from '../signer.js';
import { VALID_FOR } from './allowance.js';
import type { Rules } from './rules.js';
import type { Uploads } from './uploads.js';

/** What an upload URL allows. It holds the rules, so that any host can take the files. */
export interface Ticket extends Rules {
  /** The component and the property that the files are for. */
  owner: string;
}

export const ownerOf = (componentId: string, property: string) => `${componentId} ${property}`;

/** The id makes each URL its own, since its uses are counted. */
export const ticketUrl = ({ signedUrl }: Uploads, ticket: Ticket) =>
  signedUrl('upload', JSON.stringify({ ...ticket, id: randomId() }), Date.now() + VALID_FOR);

export const readTicket = ({ subjectOf }: Uploads, url: string) =>
  JSON.parse(subjectOf('upload', url)) as Ticket;

/** What the client gets for a file. Only the owner that it was made for can redeem it. */
export const claimFor = ({ signer }: Uploads, owner: string, id: string) =>
  `${id}.${signer.sign('claim', `${id} ${owner}`)}`;

/** The id of the upload that a claim stands for. */
export const redeem = ({ signer }: Uploads, owner: string, claim: unknown) => {
  const [id = '', signature] = typeof claim === 'string' ? claim.split('.') : [];
  // With a space, the id could take over a part of the owner.
  const isSigned = !id.includes(' ') && signer.isSigned('claim', `${id} ${owner}`, signature);
  refuseUnless(isSigned, 403, 'that upload was not made for this property');
  return id;
};
