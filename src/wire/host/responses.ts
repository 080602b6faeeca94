import { Mistake, Refusal, refuseUnless } from './errors.js';

export const json = (content: object, status = 200) =>
  new Response(JSON.stringify(content), {
    status,
    headers: { 'content-type': 'application/json', 'cache-control': 'no-store' },
  });

/** Only a message that the host wrote itself goes out. The stock client shows it as HTML. */
export const publicFaceOf = (error: unknown) => {
  const isOurs = error instanceof Refusal || error instanceof Mistake;
  const status = error instanceof Refusal ? error.status : 500;
  const message = isOurs ? error.message : 'Bide: the component failed. The host has the cause.';
  return { status, body: message.replaceAll('&', '&amp;').replaceAll('<', '&lt;') };
};

export const failure = (error: unknown) => {
  const { status, body } = publicFaceOf(error);
  return new Response(body, {
    status,
    headers: {
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-store',
      ...(error instanceof Refusal && error.headers),
    },
  });
};

/** The answer to a HEAD, given that to a GET. */
export const withoutBody = async (response: Response) => {
  await response.body?.cancel();
  return new Response(null, response);
};

/** Browsers say where a post comes from, and no page can change what they say. */
export const refuseCrossOrigin = ({ headers, url }: Request, publicOrigin?: string) => {
  const [site, origin] = [headers.get('sec-fetch-site'), headers.get('origin')];
  // The scheme is left out, since a proxy may have ended the TLS.
  const isOwn = () =>
    !origin || origin === publicOrigin || origin.replace(/^https?:\/\//, '') === new URL(url).host;
  refuseUnless(
    site ? site === 'same-origin' : isOwn(),
    403,
    'posts from another origin are refused',
  );
};
