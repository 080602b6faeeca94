// Measures Bide beside its peers, and rewrites the figures and the chart in docs/speed.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { chromium } from '@playwright/test';
import { format } from 'prettier';
import { chromiumOptions } from '../scripts/browsers.mjs';
import { chartOf } from './chart.mjs';
import { ordinary } from './ordinary.mjs';
import { CONTESTANTS } from './pages.mjs';
import { reportOf, setUpsTableOf } from './report.mjs';
import {
  burst,
  churn,
  clickInBurst,
  nested,
  prefetched,
  tracedBurst,
  waiting,
} from './scenarios.mjs';
import { SET_UPS } from './set-ups.mjs';

// The page, by its name or its number of cards; its scenarios; and their rounds.
const PLAN = [
  ['ordinary', [ordinary], 9],
  ['ordinary', [nested, prefetched], 7],
  ['ordinary', [churn], 1],
  [200, [burst], 21],
  [2000, [waiting], 5],
  [2000, [burst], 9],
  [2000, [clickInBurst, tracedBurst], 7],
  [20_000, [burst], 1],
];

const browser = await chromium.launch(chromiumOptions());

/** Adds what `run` measures to `samples[contestant][measure]`. */
const measureInto = async (samples, contestants, rounds, run) => {
  for (let round = 1; round <= rounds; round++) {
    // Interleaved, and in both orders, so that a change in the machine's pace falls on all alike.
    const turns = Object.entries(contestants);
    for (const [who, contestant] of round % 2 ? turns : turns.reverse()) {
      for (const [measure, value] of Object.entries(await run(browser, contestant))) {
        ((samples[who] ??= {})[measure] ??= []).push(value);
      }
    }
  }
};

const setUps = SET_UPS.map((setUp) => ({ ...setUp, samples: {} }));
for (const { rows, samples, contestants, rounds, run } of setUps) {
  console.error(rows[0].label);
  await measureInto(samples, contestants, rounds, run);
}

const samples = {};
for (const [count, scenarios, rounds] of PLAN) {
  for (const scenario of scenarios) {
    console.error(`${count}: ${scenario.name}`);
    const run = (...given) => scenario(...given, count);
    await measureInto((samples[count] ??= {}), CONTESTANTS, rounds, run);
  }
}
const machine = `Chromium ${browser.version()}, headless, on ${availableParallelism()} cores.`;
await browser.close();

const { ratioOf, tables } = reportOf(samples);
const figures = await format([machine, setUpsTableOf(setUps), tables].join('\n\n'), {
  parser: 'markdown',
});
const page = new URL('../docs/speed.md', import.meta.url);
writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(
    /(?<=<!-- figures -->\n\n).*(?=\n<!-- \/figures -->)/s,
    figures,
  ),
);
writeFileSync(new URL('../docs/speed.svg', import.meta.url), chartOf(ratioOf));
console.log(figures);
