// The ways in which pages use Bide, each measured for the whole build, the core alone, and the peer.
import { BUNDLED } from './bundled.mjs';
import { timeFirstVisit } from './ordinary.mjs';
import { CONTESTANTS, script } from './pages.mjs';
import { burst } from './scenarios.mjs';

const CORE_SCRIPTS = {
  alpine: script('/dist/core/alpine.umd.js'),
  plain: script('/dist/core/plain.umd.js'),
};
const LIST = '<ul><template x-for="item in 3"><li x-text="item"></li></template></ul>';

const ALPINE = ['Bide plugin', 'async-alpine'];
const PLAIN = ['Bide plain', 'is-land'];

/** The three that are compared, each changed by `adapt`. */
const trio = ([ours, peer], adapt = () => ({})) => {
  const whole = CONTESTANTS[ours];
  const core = { ...whole, loader: CORE_SCRIPTS[whole.kind] };
  const all = Object.entries({ whole, core, peer: CONTESTANTS[peer] });
  return Object.fromEntries(all.map(([who, each]) => [who, { ...each, ...adapt(each) }]));
};

const bare = ({ card }) => ({
  card: (options) => card({ ...options, when: options.when.replace('eager', '') }),
});
const early = ({ loader }) => ({ loader: loader.replace('defer', 'defer data-bide-early') });
const listed = ({ card }) => ({
  card: (options) => card({ ...options, inner: LIST }),
  columns: 1,
});

const visit = (label, contestants, target) => ({
  contestants,
  rounds: 7,
  run: timeFirstVisit,
  rows: [{ measure: 'firstVisit', label: `ordinary page, ${label}, ms`, target }],
});

export const SET_UPS = [
  visit('`x-load="eager"`', trio(ALPINE), 0.91),
  visit('a bare `x-load`', trio(ALPINE, bare), 0.91),
  visit('bundled, with `bide/vite`', BUNDLED, 0.93),
  visit('plain, with `data-bide-early`', trio(PLAIN, early), 1.1),
  {
    contestants: trio(ALPINE, listed),
    rounds: 5,
    run: (browser, contestant) => burst(browser, contestant, 2000),
    rows: [
      { measure: 'last', label: '2,000 lists in a column: the last runs, ms', target: 1.05 },
      { measure: 'stall', label: '2,000 lists in a column: longest stall, ms', target: 0.1 },
    ],
  },
  {
    contestants: trio(PLAIN),
    rounds: 15,
    run: (browser, contestant) => burst(browser, contestant, 200),
    rows: [{ measure: 'last', label: '200 plain cards: the last runs, ms', target: 1.2 }],
  },
];
