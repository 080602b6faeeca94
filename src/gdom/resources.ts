import { loadAsset } from '../network/assets.js';

export interface ResourceOptions {
  async?: boolean;
  defer?: boolean;
  attributes?: Record<string, string>;
}

let base = '/';

export const setBase = (path = base) => (base = path);

/** Adds a classic script or a stylesheet to the body, once for each URL. Calls back on success. */
export const addResourceToBody = (
  url: string,
  options?: ResourceOptions | null,
  callback?: () => void,
): Promise<void> =>
  loadAsset(url, (element) => {
    const { attributes, ...flags } = options ?? {};
    Object.entries({ ...attributes }).forEach((attribute) => element.setAttribute(...attribute));
    document.body.append(Object.assign(element, flags));
  }).then(() => callback?.());

/** Loads a script or a stylesheet from the site's `assets` folder, once for each name. */
export const loadPackage = (name: string): Promise<void> =>
  addResourceToBody(`${base}assets/${name}`);
