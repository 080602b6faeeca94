const insertAt = (html: string, index: number, text: string) =>
  html.slice(0, index) + text + html.slice(index);

/** Completes a layout's HTML with a doctype, and with more for the end of its head and body. */
export const completeDocument = (html: string, head: string, tail: string) => {
  const bodyEnd = html.lastIndexOf('</body>');
  if (!/^(<!--.*?-->)*<html[\s>]/.test(html) || bodyEnd < 0) {
    throw Error('expected a whole <html>, with a <body>');
  }
  const whole = insertAt(html, bodyEnd, tail);
  // Text in a script may hold either tag, but hardly both together.
  const headEnd = [whole.indexOf('</head><body'), whole.indexOf('</head>')].find(
    (index) => index >= 0,
  );
  const withHead =
    headEnd === undefined
      ? insertAt(whole, whole.indexOf('<body'), head && `<head>${head}</head>`)
      : insertAt(whole, headEnd, head);
  return `<!doctype html>${withHead}`;
};
