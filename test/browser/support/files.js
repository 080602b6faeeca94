export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
/** A file for `setInputFiles` that says it is a PNG. */
export const file = (name, buffer = PIXEL) => ({ name, buffer, mimeType: 'image/png' });
