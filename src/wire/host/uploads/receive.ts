import { pause } from '../../../support/timers.js';
import { refuseUnless } from '../errors.js';
import { json } from '../responses.js';
import { randomId } from '../signer.js';
import { HEAD_LENGTH, typeOf } from './file-type.js';
import { metaName, writeMeta, type UploadMeta } from './meta.js';
import { piecesOf } from './multipart.js';
import { objectionBody, objectionTo } from './objections.js';
import type { FileWriter } from './storage.js';
import { claimFor, readTicket, type Ticket } from './ticket.js';
import type { Uploads } from './uploads.js';

// Room for the headers of one part, and for a chunk that is read past a limit.
const OVERHEAD = 1_000_000;
// In ms.
const MOST_SWEEPING = 50;

/** A file that breaks a rule. */
class Invalid extends Error {}

interface Arrival {
  meta: UploadMeta;
  writer?: FileWriter;
  head: number[];
  isTyped?: boolean;
}

/** Writes the files of a request, and stops at the first byte that breaks a rule. */
const writeFiles = async (
  uploads: Uploads,
  request: Request,
  ticket: Ticket,
  all: Arrival[],
  countFile: () => void,
) => {
  const { maxSize, maxFiles } = ticket;
  const checkLatest = (size: number, file?: UploadMeta) => {
    const message = objectionTo(ticket, all.length - 1, size, file);
    if (message) throw new Invalid(message);
  };
  const settleType = (arrival: Arrival) => {
    if (arrival.isTyped) return;
    const { meta, head } = arrival;
    arrival.isTyped = true;
    meta.type = typeOf(head, meta.type);
    checkLatest(meta.size, meta);
  };

  let arrival: Arrival | undefined;
  for await (const piece of piecesOf(request, (maxSize + OVERHEAD) * maxFiles + OVERHEAD)) {
    if (piece && 'contentType' in piece) {
      if (piece.name !== 'files[]') continue;
      const { filename: name = '', contentType: type } = piece;
      const id = randomId();
      arrival = { meta: { version: 1, id, name, size: 0, type, uploadedAt: 0 }, head: [] };
      all.push(arrival);
      checkLatest(0);
      countFile();
      arrival.writer = await uploads.storage().create(id);
    } else if (arrival && piece) {
      const { meta, head, writer } = arrival;
      meta.size += piece.length;
      checkLatest(meta.size);
      await uploads.quota.grow(meta.id, meta.size, maxSize);
      head.push(...piece.subarray(0, HEAD_LENGTH - head.length));
      if (head.length === HEAD_LENGTH) settleType(arrival);
      await writer?.write(piece);
    } else if (arrival) {
      settleType(arrival);
      const { writer } = arrival;
      arrival = arrival.writer = undefined;
      await writer?.close();
    }
  }
  refuseUnless(all.length, 400, 'expected files in parts named files[]');
};

/** Takes the files for an upload URL. Either all of them are kept, or none. */
export const receive = async (uploads: Uploads, request: Request) => {
  const ticket = readTicket(uploads, request.url);
  const storage = uploads.storage();
  const arrivals: Arrival[] = [];
  const sweeping = uploads.sweep();
  const allowance = uploads.allowanceOf(request.url, ticket.maxFiles);
  try {
    await uploads.quota.refresh();
    await writeFiles(uploads, request, ticket, arrivals, allowance.take);
    for (const { meta } of arrivals) await writeMeta(storage, { ...meta, uploadedAt: Date.now() });
    for (const { meta } of arrivals) uploads.quota.settle(meta.id, true);
    // Some servers stop work once they have answered, so a short sweep is waited for.
    await Promise.race([sweeping, pause(MOST_SWEEPING)]);
    return json({ paths: arrivals.map(({ meta }) => claimFor(uploads, ticket.owner, meta.id)) });
  } catch (error) {
    allowance.giveBack();
    for (const { meta } of arrivals) uploads.quota.settle(meta.id, false);
    for (const { meta, writer } of arrivals) {
      await writer?.close().catch(() => {});
      for (const name of [meta.id, metaName(meta.id)]) await storage.remove(storage.pathOf(name));
    }
    if (!(error instanceof Invalid)) throw error;
    return json(objectionBody(error.message, arrivals.length - 1), 422);
  }
};
