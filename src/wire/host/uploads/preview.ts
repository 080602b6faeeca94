import { refuseUnless } from '../errors.js';
import { harmlessType, isImageType } from './file-type.js';
import { readContent } from './meta.js';
import type { Uploads } from './uploads.js';

/** Serves an upload for a preview URL. What is not an image is only offered for download. */
export const preview = async (uploads: Uploads, request: Request) => {
  const found = await uploads.locate(uploads.subjectOf('preview', request.url));
  const content = found && (await readContent(found.storage, found.meta));
  refuseUnless(found && content, 404, 'the upload is gone');
  const { type } = found.meta;
  return new Response(content, {
    headers: {
      'content-type': harmlessType(type),
      'content-disposition': isImageType(type) ? 'inline' : 'attachment',
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, max-age=3600',
    },
  });
};
