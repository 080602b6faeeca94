import type { WireDefinition } from './definition.js';
import { Mistake } from './errors.js';

type Module = WireDefinition | { default: WireDefinition };

/** Components by name: each a definition, or a function that imports one. */
export type Components = Record<string, Module | (() => Module | Promise<Module>)>;

export type Catalog = (name: string) => Promise<WireDefinition>;

const check = (name: string, module: Module) => {
  const definition = (module as { default?: WireDefinition } | undefined)?.default ?? module;
  const given = (definition ?? {}) as WireDefinition;
  const { data, listeners = {}, actions = {} } = given;
  if (typeof given.render !== 'function')
    throw new Mistake(`${name} must be defineWire({ render })`);
  if (data && typeof data !== 'function') throw new Mistake(`${name}.data must be a function`);
  for (const [event, action] of Object.entries(listeners)) {
    if (typeof action === 'string' && !Object.hasOwn(actions, action)) {
      throw new Mistake(`${name} has no action "${action}" for the event "${event}"`);
    }
  }
  return given;
};

/** Imports each component when it is first needed. A failed import is tried again next time. */
export const createCatalog = (components: Components): Catalog => {
  const loaded = new Map<string, Promise<WireDefinition>>();
  const load = async (name: string) => {
    const source = Object.hasOwn(components, name) && components[name];
    if (!source) throw new Mistake(`there is no component "${name}"`);
    return check(name, typeof source === 'function' ? await source() : source);
  };
  return (name) => {
    let definition = loaded.get(name);
    if (!definition) {
      loaded.set(name, (definition = load(name)));
      definition.catch(() => loaded.delete(name));
    }
    return definition;
  };
};
