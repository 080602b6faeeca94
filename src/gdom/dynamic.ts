import { download, type Downloads } from '../network/download.js';
import { fetchFragment } from '../network/fragment.js';
import { parseHtml, place, runScripts } from '../network/markup.js';
import { resolveUrl } from '../network/url.js';

const insertions: Downloads<void> = new Map();

const insert = async (id: string) => {
  const placeholder = document.querySelector(`[component-id="${CSS.escape(id)}"]`);
  if (!placeholder) throw Error(`Bide: expected a Dynamic "${id}"`);
  const { html } = await fetchFragment(
    new Map(),
    resolveUrl(placeholder.getAttribute('data-src') as string),
  );
  await runScripts(
    place(parseHtml(placeholder.parentNode as Element, html), placeholder, 'replaceWith'),
  );
};

/** Replaces a `Dynamic`'s placeholder with its content, once, and runs its scripts. */
export const loadDynamicComponent = (id: string, callback?: () => void): Promise<void> =>
  // The fetch has had its retries.
  download(
    insertions,
    id,
    () => insert(id),
    () => null,
  ).then(() => callback?.());
