import { refuseUnless } from '../errors.js';
import { harmlessType } from './file-type.js';
import type { Uploads } from './uploads.js';

/** Serves an upload for a preview URL. What is not an image is only offered for download. */
export const preview = async (uploads: Uploads, request: Request) => {
  const file = await uploads.find(uploads.subjectOf('preview', request.url));
  const content = file && (await uploads.storage().read(file.getTemporaryStoragePath()));
  refuseUnless(file && content, 404, 'the upload is gone');
  return new Response(content, {
    headers: {
      'content-type': harmlessType(file.getMimeType()),
      'content-disposition': file.isImage() ? 'inline' : 'attachment',
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, max-age=3600',
    },
  });
};
