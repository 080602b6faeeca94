import { WidgetPlaceholder } from 'bide/components';

// The demo around this site. The URL is relative, since `--base` moves one that starts with a slash.
const DEMO = '../../';

export default ({ metadata }: { metadata: { title: string; inspect?: boolean } }) => (
  <html lang="en">
    <head>
      <meta charSet="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{metadata.title}</title>
      <link rel="icon" href="data:," />
      <link rel="stylesheet" href="/site.css" />
      {metadata.inspect && <script src={`${DEMO}dist/inspector.umd.js`} />}
    </head>
    <body>
      <nav>
        <a href={DEMO}>Bide</a>
        <a href="/">Planets</a>
        <a href="/notes/">Notes</a>
        <a href="/about/">About</a>
      </nav>
      <main>
        <WidgetPlaceholder id="intro" type="Intro" />
        <WidgetPlaceholder />
      </main>
    </body>
  </html>
);
