// Browsers keep their import map to themselves, so it is read from the page.
import { isUrlLike, resolveUrl } from './url.js';

type Section = 'imports' | 'integrity';

const normalise = (specifier: string) => (isUrlLike(specifier) ? resolveUrl(specifier) : specifier);

/** The earlier of two entries for one key is the one that counts. */
const entriesOf = (section: Section) =>
  [...document.querySelectorAll('script[type=importmap]')].flatMap(({ textContent }) => {
    try {
      const map = JSON.parse(textContent) as Partial<Record<Section, Record<string, string>>>;
      return Object.entries(map[section] ?? {}).map(([key, value]) => ({
        key: normalise(key),
        value,
      }));
    } catch {
      // The browser has reported it, and ignores it too.
      return [];
    }
  });

/** The URL that `import()` fetches for a whole URL or a bare name. Scopes are not looked at. */
export const mappedUrlOf = (specifier: string) => {
  const wanted = normalise(specifier);
  const [best] = entriesOf('imports')
    .filter(({ key }) => key === wanted || (key.endsWith('/') && wanted.startsWith(key)))
    .sort((one, other) => other.key.length - one.key.length);
  return best?.value ? resolveUrl(best.value + wanted.slice(best.key.length)) : wanted;
};

/** The hash that the page requires of a module, in its import map or on a tag that loads it. */
export const integrityOf = (url: string) => {
  const tags = document.querySelectorAll<HTMLLinkElement | HTMLScriptElement>(
    'link[rel~=modulepreload][integrity],script[type=module][integrity]',
  );
  const tag = [...tags].find((each) => ('src' in each ? each.src : each.href) === url);
  return entriesOf('integrity').find(({ key }) => key === url)?.value ?? tag?.integrity;
};
