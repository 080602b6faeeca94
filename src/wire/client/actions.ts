import { report } from '../../island/report.js';
import { componentOf, liveData, type Action, type Component } from './component.js';
import { getPath, setPath } from './data.js';
import { dispatch } from './dispatch.js';
import { enqueue } from './requests.js';

export const REFRESH: Action = { method: '$refresh', params: [] };

/** Throws unless the path starts at a property that the server has sent. */
export const checkPath = ({ local }: Component, path: string) => {
  if (!Object.hasOwn(local, path.split('.')[0] as string)) {
    throw Error(`Bide: expected "${path}" in the component's data`);
  }
};

export const write = (component: Component, path: string, value: unknown) => {
  checkPath(component, path);
  setPath(liveData(component), path, value);
};

/** Carries out an action. A failed request has been reported by the time its promise rejects. */
export const run = (component: Component, action: Action): Promise<unknown> | undefined => {
  const { method, params } = action;
  const [name, second, third] = params as [string, unknown, unknown];
  if (method.startsWith('$parent.')) {
    return run(componentOf(component.root.parentElement), { method: method.slice(8), params });
  }
  switch (method) {
    case '$call':
      return run(component, { method: name, params: params.slice(1) });
    case '$dispatch':
    case '$dispatchSelf':
      return void dispatch(component, { name, params: second, self: method !== '$dispatch' });
    case '$dispatchTo':
      return void dispatch(component, { name: second as string, params: third, to: name });
    case '$cancelUpload':
      return void component.uploading.get(name)?.abort();
    case '$toggle':
      write(component, name, !getPath(component.local, name));
      break;
    case '$set':
      write(component, name, second);
      if (third === false) return;
      break;
    default:
      if (/^\$(?!refresh$|commit$)|\./.test(method))
        throw Error(`Bide: unknown action "${method}"`);
  }
  return enqueue(component, action);
};

/** Runs an action for an element's directive, which has no caller to tell of a failure. */
export const runFor = async (element: Element, component: Component, action: Action) => {
  try {
    await run(component, action)?.catch(() => {});
  } catch (error) {
    report(error, element);
  }
};
