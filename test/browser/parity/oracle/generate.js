import { partsFor } from './parts.js';

// Parts with a single element on the outside, which can therefore be the lazy element itself.
const ROOTS = [
  'text',
  'textarea',
  'select',
  'button',
  'link',
  'checkbox',
  'scriptedForm',
  'details',
];
// With no code at all, these would leave the page or be sent twice.
const NEED_CODE = ['scriptedForm', 'clearingForm', 'preventedForm'];
const OUTSIDE_STEPS = [() => ({ click: 'elsewhere' }), () => ({ click: 'other', type: 'hi' })];

/** How the lazy elements stand. In `bare`, the one lazy element is itself a part. */
export const LAYOUTS = ['single', 'nested', 'siblings', 'bare'];
/** The code comes late, comes late after a failed attempt, or never comes. */
export const DOWNLOADS = ['slow', 'flaky', 'broken'];
export const SHADOW_MODES = [undefined, 'open', 'closed'];

// Each element has a module of its own, so that one may start before the other.
const MODULES = ['widget', 'second'];
const STEPS_DEALT = 6;

const WRITERS = {
  Alpine: {
    on: (type, action, modifiers = '') => `@${type}${modifiers}="${action}($event, $el)"`,
    model: (name, modifiers = '') => `x-model${modifiers}="values.${name}"`,
    eager: (module) => `x-data="${module}"`,
    lazy: (module, when) => `x-load="${when}" x-load-src="/${module}.js"`,
  },
  plain: {
    on: (type, action, modifiers = '') => `data-on-${type}${modifiers}="${action}"`,
    model: (name, modifiers = '') => `data-model${modifiers}="${name}"`,
    eager: () => '',
    lazy: (module, when) => `data-bide="${when}" data-bide-src="/${module}.js#mount"`,
  },
};

const MODULUS = 2147483647;

const randomFrom = (seed) => {
  let state = (seed * 2654435761) % MODULUS;
  const random = (below) => Math.floor(((state = (state * 48271) % MODULUS) / MODULUS) * below);
  const pick = (list) => list[random(list.length)];
  const shuffled = (list) =>
    list
      .map((item) => [random(MODULUS), item])
      .sort(([one], [other]) => one - other)
      .map(([, item]) => item);
  return { random, pick, shuffled, maybe: (text) => pick([text, '']) };
};

/** Each step of each part, as a part's name and the step's index. */
export const ALL_STEPS = Object.entries(partsFor({ ...WRITERS.plain, ...randomFrom(1) })).flatMap(
  ([name, make]) => make('p').steps.map((_, index) => ({ name, index })),
);

/**
 * What each page must have, without end. A round deals out every step to pages whose code arrives,
 * and then has two pages of each other sort.
 */
export function* plans() {
  let seed = 0;
  for (let round = 1; ; round++) {
    const { pick, shuffled } = randomFrom(round);
    const plan = (layout, download, dealt) => ({
      seed: ++seed,
      shadowMode: SHADOW_MODES[seed % 4],
      layout,
      download,
      dealt,
    });
    for (const deck = shuffled(ALL_STEPS); deck.length > 0;) {
      yield plan(LAYOUTS[seed % 3], seed % 5 ? 'slow' : 'flaky', deck.splice(0, STEPS_DEALT));
    }
    for (const layout of ['single', pick(['nested', 'siblings'])]) {
      const usable = ALL_STEPS.filter(({ name }) => !NEED_CODE.includes(name));
      yield plan(layout, 'broken', shuffled(usable).slice(0, STEPS_DEALT));
      yield plan('bare', 'slow', [pick(ALL_STEPS.filter(({ name }) => ROOTS.includes(name)))]);
    }
  }
}

export const ROUND = Math.ceil(ALL_STEPS.length / STEPS_DEALT) + 4;

/** The steps that were dealt, and then any. A step knows its part, unless it is taken elsewhere. */
const stepsFor = (parts, { random, pick }) => {
  const steps = [];
  let usable = [...parts, { steps: OUTSIDE_STEPS }];
  const take = (part, index) => {
    const { then, isLast, ...step } = part.steps[index]();
    steps.push({ ...step, part: part.name, index }, ...(then ? [then] : []));
    if (isLast) usable = usable.filter((each) => each !== part);
  };
  const takeAny = () => {
    const part = pick(usable);
    take(part, random(part.steps.length));
  };
  for (const part of parts) take(part, part.index);
  const dealtCount = steps.length;
  for (let count = 3 + random(3); count > 0; count--) takeAny();
  return { steps, dealtCount };
};

/** The markup, with a `§` and a number where each lazy element's attributes go. */
const arrange = (layout, parts, wrap) => {
  const htmlOf = (list) => list.map(({ html }) => `<div>${html}</div>`).join('');
  const [even, odd] = [0, 1].map((rest) => htmlOf(parts.filter((_, index) => index % 2 === rest)));
  if (layout === 'bare') return parts[0].html.replace(/^<\w+/, '$& §0');
  if (layout === 'single') return wrap(0, htmlOf(parts));
  return layout === 'nested' ? wrap(0, even + wrap(1, odd)) : wrap(0, even) + wrap(1, odd);
};

/** A page, what a visitor does there, and how many of those steps come before each element's code. */
export const generate = ({ seed, layout, download, shadowMode, dealt }, kind) => {
  const chance = randomFrom(seed);
  const { random, pick, maybe } = chance;
  const { on: listen, model, eager, lazy } = WRITERS[kind.name];
  // A trap that opens late takes the focus from another place than it would have, and Bide puts it back.
  const hasTrap = dealt.some(({ name }) => name === 'trap');
  const on = (type, ...rest) => (hasTrap && /focus|blur/.test(type) ? '' : listen(type, ...rest));
  // In a shadow root, Alpine's own `.debounce` reads the value from the host, eager or not.
  const debounce = shadowMode ? '' : '.debounce.20ms';
  const makers = partsFor({ on, model, pick, maybe, debounce });
  const parts = dealt.map((step, number) => ({ ...step, ...makers[step.name](`p${number}`) }));

  const around = () =>
    ['click', 'input', 'change', 'submit', 'focusin', 'keyup'].map((type) =>
      maybe(on(type, 'note')),
    );
  const html = arrange(
    layout,
    parts,
    (number, inner) => `<div §${number} id="root${number}" ${around().join(' ')}>${inner}</div>`,
  );
  const modules = MODULES.filter((_, number) => html.includes(`§${number}`));
  const withRoots = (attributesOf) =>
    html.replace(/§(\d)/g, (_, number) => `data-widget ${attributesOf(modules[number])}`);

  const { steps, dealtCount } = stepsFor(parts, chance);
  const arrivals = modules.map(() => dealtCount + random(steps.length - dealtCount + 1));
  return {
    // A page whose code never comes must work as one that has none.
    reference: download === 'broken' ? html.replace(/§\d/g, 'x-ignore') : withRoots(eager),
    lazy: withRoots((module) => `${eager(module)} ${lazy(module, pick(['eager', 'interaction']))}`),
    values: Object.assign({}, ...parts.map(({ data }) => data)),
    modules,
    steps,
    arrivals: arrivals.sort((one, other) => one - other),
  };
};
