import { shared } from '../../core/record.js';
import { on } from '../../support/on.js';
import { remember } from '../../support/remember.js';
import { report } from '../../support/report.js';
import type { Stop } from '../../support/stop.js';
import { addedMember, checkPath, run } from './actions.js';
import { alpine, type Alpine } from './alpine.js';
import { componentOf, idOf, liveData, parentOf, type Component } from './component.js';
import { getPath, type Data } from './data.js';
import { tieModelables } from './directives/modelable.js';
import { features, type OnCleanup } from './features.js';
import { paintSoon } from './paint.js';

// Livewire takes these with or without the `$`.
const SIGN_IS_OPTIONAL = /^(get|set|call|dispatch|dispatchSelf|dispatchTo)$/;
// A placeholder's own call waits for its strategy, not for Alpine.
const LAZY_METHOD = /^(__lazyLoad|_lazyMount)$/;
// Promises, JSON and Alpine itself probe every value for these.
const PROBE = /^(then$|toJSON$|__v_|_x_)/;

const read = (component: Component, name: string, onCleanup?: OnCleanup): unknown => {
  const data = liveData(component);
  if (Object.hasOwn(data, name)) return data[name];
  const added = addedMember(component, name, onCleanup);
  if (added !== undefined) return added;
  if (name === '$el') return component.root;
  if (name === '$id') return component.id;
  if (name === '$parent') return wireOf(parentOf(component));
  if (LAZY_METHOD.test(name)) return () => {};

  const method = SIGN_IS_OPTIONAL.test(name) ? `$${name}` : name;
  if (method === '$get') return (path: string) => getPath(data, path);
  return (...params: unknown[]) => {
    // `@click="$wire.save"` passes the event.
    const result = run(component, {
      method,
      params: params.filter((each) => !(each instanceof Event)),
    });
    // It has been reported, and the markup at least shows the property's present value.
    return /^\$?entangle$/.test(name) ? getPath(data, String(params[0])) : result;
  };
};

const followed = new WeakSet<Component>();

/** Alpine may write anywhere in the data, and controls must follow. */
const followAlpine = (component: Component) => {
  if (!alpine() || followed.has(component)) return;
  followed.add(component);
  // Alpine throws away an effect that is made during a morph.
  queueMicrotask(() =>
    alpine()?.effect(() => {
      // Reading all of it is what makes the effect depend on all of it.
      JSON.stringify(liveData(component));
      paintSoon(component);
    }),
  );
};

const createWire = (component: Component, onCleanup?: OnCleanup) =>
  new Proxy<Data>(
    {},
    {
      get(_, name) {
        followAlpine(component);
        const isMember = typeof name === 'string' && !PROBE.test(name);
        return isMember ? read(component, name, onCleanup) : undefined;
      },
      set(_, name, value) {
        checkPath(component, String(name));
        paintSoon(component);
        return Reflect.set(liveData(component), name, value);
      },
    },
  );

const wires = new WeakMap<Component, Data>();

export const wireOf = (component: Component): Data =>
  remember(wires, component, () => createWire(component));

/** What a feature starts for an element ends with that, so then each element has its own. */
const wireFor = (element: Element, onCleanup: OnCleanup) =>
  features.length > 0 ? createWire(componentOf(element), onCleanup) : wireOf(componentOf(element));

/** The Alpines to which any copy of the client has given `$wire`. */
const provided = /* @__PURE__ */ shared('$wire', () => new WeakSet<Alpine>());

/** Markup that Alpine has run without `$wire` does not get it later. */
const checkOrder = (instance: Alpine) => {
  const hasStarted = [...document.querySelectorAll('[x-data]')].some(
    (root) => instance.closestDataStack(root).length > 0,
  );
  if (!hasStarted || provided().has(instance)) return;
  const usesWire = (root: Element) => /\$wire\.(?!_)/.test(root.outerHTML);
  const victim = [...document.querySelectorAll('[wire\\:id]')].find(usesWire);
  const advice = "Put Bide's wire script before Alpine's, or call startWire before Alpine.start()";
  if (victim)
    report(new Error(`Bide: wrong order: Alpine started without $wire. ${advice}`), victim);
};

const addToAlpine = () => {
  const instance = alpine();
  if (!instance) return;
  checkOrder(instance);
  if (!provided().has(instance)) tieModelables(instance);
  provided().add(instance);
  // Alpine reads every magic of an `x-data` in some versions, also outside any component.
  instance.magic('wire', (element, { cleanup }) =>
    instance.findClosest(element, idOf) ? wireFor(element, cleanup) : undefined,
  );
  instance.addRootSelector(() => '[wire\\:id]');
};

/** Gives Alpine `$wire`, and makes each component a root, so that it needs no `x-data`. */
export const provideWireMagic = (): Stop => {
  addToAlpine();
  return on(document, 'alpine:init', addToAlpine);
};
