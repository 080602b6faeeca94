import { describe } from '../core/describe.js';
import { use, type Feature } from '../core/use.js';
import { stopAll, type Stop } from '../support/stop.js';
import { after } from '../support/timers.js';
import { watchDownloads } from './downloads.js';
import { createPanel } from './panel.js';
import { addStyles } from './styles.js';
import { createTracker } from './tracker.js';
import { findUnclaimed } from './unclaimed.js';

// In ms. A burst of thousands of changes is drawn ten times a second.
const PAUSE = 100;

export const INSPECTOR = 'inspector';

/** Shows the overlay, and keeps it up to date. */
export const startInspector = (): Stop => {
  let cancelDraw: Stop | undefined;
  const drawSoon = () => {
    cancelDraw ??= after(PAUSE, draw);
  };

  const tracker = createTracker();
  const downloads = watchDownloads(drawSoon);
  const panel = createPanel({
    islands: () => [...tracker.inPage(), ...findUnclaimed()],
    timesOf: tracker.timesOf,
    downloadOf: downloads.of,
  });
  const host = document.createElement('bide-inspector');
  const shadow = host.attachShadow({ mode: 'open' });
  addStyles(shadow);
  shadow.append(panel.root);

  const draw = () => {
    cancelDraw = undefined;
    // Beside the body, so that it outlasts a swap of that.
    if (document.body && !host.isConnected) document.documentElement.append(host);
    panel.draw();
  };

  // It only listens in, at the points where features attach.
  let isStopped = false;
  const spectator: Feature = {
    name: INSPECTOR,
    change(next, island) {
      next(island);
      if (isStopped) return;
      tracker.note(island);
      drawSoon();
    },
    arm(next, fire, context, name) {
      const fireAndDraw = (event?: Event) => {
        fire(event);
        if (!isStopped) drawSoon();
      };
      return next(fireAndDraw, context, name);
    },
    download(next, island, isPrefetch) {
      const { name, sources } = describe(island);
      const onImported = downloads.noteImport(name, sources[0]);
      const found = next(island, isPrefetch);
      if (found instanceof Promise) found.then(onImported, onImported);
      return found;
    },
  };
  use(spectator);
  // For what no runtime tells of: markup that none takes up, and islands that leave or return unwatched.
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach(tracker.search);
    drawSoon();
  });
  observer.observe(document, { subtree: true, childList: true });
  drawSoon();

  const stops = [
    () => (isStopped = true),
    () => observer.disconnect(),
    () => cancelDraw?.(),
    downloads.stop,
    panel.close,
    () => host.remove(),
  ];
  return () => stopAll(stops);
};
