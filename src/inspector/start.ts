import { stopAll, type Stop, type Stops } from '../strategy/stop.js';
import { after } from '../triggers/timer.js';
import { watchDownloads } from './downloads.js';
import { createPanel } from './panel.js';
import { STYLES } from './styles.js';
import { track } from './tracker.js';

const HOST_TAG = 'bide-inspector';

// A burst of thousands of changes is drawn ten times a second.
const PAUSE = 100;

/** Shows the overlay, and keeps it up to date. */
export const startInspector = (): Stop => {
  const pending: Stops = [];
  const drawSoon = () => {
    if (!pending[0]) pending.push(after(draw, PAUSE));
  };
  const tracker = track(drawSoon);
  const downloads = watchDownloads(drawSoon);
  const panel = createPanel(tracker.records, downloads.of);

  const host = document.createElement(HOST_TAG);
  const shadow = host.attachShadow({ mode: 'open' });
  // A CSP lets this through, where it would refuse a style element.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(panel.root);

  function draw() {
    stopAll(pending);
    for (const record of tracker.records.values()) {
      // A static widget has no state of its own to tell.
      if (record.kind === 'widget' && record.state === 'waiting' && downloads.of(record)) {
        tracker.setState(record, 'ready');
      }
    }
    // Beside the body, so that it outlasts a swap of that.
    if (document.body && !host.isConnected) document.documentElement.append(host);
    if (!host.isConnected) drawSoon();
    panel.draw();
  }
  drawSoon();

  const stops = [
    tracker.stop,
    downloads.stop,
    panel.close,
    () => host.remove(),
    () => stopAll(pending),
  ];
  return () => stopAll(stops);
};
