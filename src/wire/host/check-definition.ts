import { declaredData } from './defaults.js';
import type { WireDefinition } from './definition.js';
import { Mistake } from './errors.js';
import { mayGet, mayHave } from './paths.js';
import { typeWarningsFor } from './uploads/rules.js';

const MEMBERS = Object.keys({
  actions: true,
  data: true,
  inject: true,
  lazy: true,
  lazyIsolate: true,
  listeners: true,
  locked: true,
  methods: true,
  mount: true,
  onDIComplete: true,
  onMount: true,
  onUploadError: true,
  placeholder: true,
  postInit: true,
  preDestroy: true,
  render: true,
  uploads: true,
} satisfies Record<keyof WireDefinition, true>);

/** A lock on a path that is not there guards nothing, so that is refused. */
const checkLocks = (name: string, definition: WireDefinition) => {
  const locked = definition.locked ?? [];
  const isList = Array.isArray(locked) && locked.every((path) => typeof path === 'string');
  if (!isList) throw new Mistake(`${name}.locked must be a list of paths`);
  const missing = locked.find((path) => !mayHave(declaredData(definition), path.split('.')));
  if (missing !== undefined)
    throw new Mistake(`${name}.locked names "${missing}", which its data lacks`);
};

const uploadWarningsFor = (name: string, definition: WireDefinition) =>
  Object.entries(definition.uploads ?? {}).flatMap(([path, rules]) => [
    ...(mayGet(declaredData(definition), path.split('.'))
      ? []
      : [`${name}.uploads names "${path}", which its data lacks, so those rules apply to nothing`]),
    ...typeWarningsFor(rules),
  ]);

const memberWarningsFor = (name: string, definition: WireDefinition) =>
  Object.keys(definition)
    .filter((key) => !MEMBERS.includes(key))
    .map((key) => `${name} has the unknown member "${key}". The members are ${MEMBERS.join(', ')}`);

/** Throws for a definition that cannot work, or is not safe. What is only ignored goes to `onError`. */
export const checkDefinition = (
  name: string,
  definition: WireDefinition,
  onError: (error: unknown) => void,
) => {
  const { data, listeners = {}, actions = {} } = definition;
  if (typeof definition.render !== 'function')
    throw new Mistake(`${name} must be defineWire({ render })`);
  if (data && typeof data !== 'function') throw new Mistake(`${name}.data must be a function`);
  for (const [event, action] of Object.entries(listeners)) {
    if (typeof action === 'string' && !Object.hasOwn(actions, action)) {
      throw new Mistake(`${name} has no action "${action}" for the event "${event}"`);
    }
  }
  checkLocks(name, definition);
  const warnings = [...uploadWarningsFor(name, definition), ...memberWarningsFor(name, definition)];
  for (const warning of warnings) onError(new Mistake(warning));
};
