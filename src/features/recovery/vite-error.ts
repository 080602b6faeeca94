import { on } from '../../support/on.js';

/** If the page cancels Vite's event for a failed import, the loader gives nothing. This throws that failure after all. */
export const withViteError = async (load: () => unknown) => {
  let failure: Error | undefined;
  const stop = on(window, 'vite:preloadError', (event: Event & { payload?: Error }) => {
    failure = event.payload;
  });
  try {
    const exports = await load();
    if (failure && !exports) throw failure;
    return exports;
  } finally {
    stop();
  }
};
