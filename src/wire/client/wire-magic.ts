import { remember } from '../../strategy/remember.js';
import { run } from './actions.js';
import { alpine, type Alpine } from './alpine.js';
import { componentOf, liveData, paintSoon, type Component } from './component.js';
import { getPath, type Data } from './data.js';

const proxies = new WeakMap<Component, Data>();

const read = (component: Component, name: string): unknown => {
  const data = liveData(component);
  if (Object.hasOwn(data, name)) return data[name];
  if (name === '$el') return component.root;
  if (name === '$id') return component.id;
  if (name === '$parent') return wireOf(componentOf(component.root.parentElement));
  // Livewire takes these with or without the sign.
  const method = name.replace(/^(get|set|call|dispatch(Self|To)?)$/, '$$$1');
  if (method === '$get') return (path: string) => getPath(data, path);
  return (...params: unknown[]) =>
    // A placeholder's own call waits for its strategy, not for Alpine.
    /^(__lazyLoad|_lazyMount)$/.test(method) ||
    // `@click="$wire.save"` passes the event.
    run(component, { method, params: params.filter((each) => !(each instanceof Event)) });
};

const wireOf = (component: Component): Data =>
  remember(proxies, component, () => {
    // Alpine may write anywhere in the data, and controls must follow.
    alpine()?.effect(() => {
      JSON.stringify(liveData(component));
      paintSoon(component);
    });
    return new Proxy<Data>(
      {},
      {
        // Promises, JSON and Alpine itself probe every value for these.
        get: (_, name) =>
          typeof name === 'string' && !/^(then$|toJSON$|__v_|_x_)/.test(name)
            ? read(component, name)
            : undefined,
        set: (_, name, value) => {
          if (!Object.hasOwn(component.local, name)) {
            throw Error(`Bide: expected "${String(name)}" in the component's data`);
          }
          return Reflect.set(liveData(component), name, value);
        },
      },
    );
  });

/** Gives Alpine `$wire`, and makes each component a root, so that it needs no `x-data`. */
export const addWireMagic = (instance: Alpine) => {
  instance.magic('wire', (element) => {
    // Alpine reads every magic of an `x-data` in some versions, also outside any component.
    return instance.findClosest(element, (each) => each.hasAttribute('wire:id'))
      ? wireOf(componentOf(element))
      : undefined;
  });
  instance.addRootSelector(() => '[wire\\:id]');
};
