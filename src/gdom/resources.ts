import { loadAsset } from '../features/fragments/assets.js';
import { asCall } from '../features/fragments/patience.js';
import { shared } from '../core/record.js';

export interface ResourceOptions {
  async?: boolean;
  defer?: boolean;
  /** A function is taken as a handler, as for `onload`. */
  attributes?: Record<string, string | ((event: Event) => void)>;
}

/** `base` is the path that the site is served under. */
export const site = /* @__PURE__ */ shared('site', () => ({ base: '/' }));

/** Adds a classic script or a stylesheet to the body, once for each URL. Calls back on success. */
export const addResourceToBody = async (
  url: string,
  options?: ResourceOptions | null,
  callback?: () => void,
): Promise<void> => {
  const { attributes, ...flags } = options ?? {};
  const add = (element: HTMLElement) => {
    for (const [name, value] of Object.entries(attributes ?? {})) {
      if (typeof value === 'function') Reflect.set(element, name.toLowerCase(), value);
      else element.setAttribute(name, value);
    }
    document.body.append(Object.assign(element, flags));
  };
  await asCall(loadAsset(url, add));
  callback?.();
};

/** Loads a script or a stylesheet from the site's `assets` folder, once for each name. */
export const loadPackage = (name: string): Promise<void> =>
  addResourceToBody(`${site().base}assets/${name}`);
