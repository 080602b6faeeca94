const SCRIPT_EVENTS = /^(EvaluateScript|v8\.(compile|evaluate)Module|FunctionCall|RunMicrotasks)$/;

/**
 * Traces `action`, and gives the page's CPU time in script, in ms. DevTools' own ScriptDuration
 * leaves out microtasks, where a loader may do most of its work.
 */
export const scriptTimeOf = async (browser, page, action) => {
  await browser.startTracing(page, { categories: ['devtools.timeline', 'v8', 'v8.execute'] });
  await action();
  const events = JSON.parse(await browser.stopTracing())
    .traceEvents.filter(({ name, dur }) => SCRIPT_EVENTS.test(name) && dur)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  let [total, end] = [0, 0];
  for (const { ts, dur, tdur } of events) {
    // One inside another is counted already.
    if (ts < end) continue;
    total += tdur ?? dur;
    end = ts + dur;
  }
  return total / 1000;
};
