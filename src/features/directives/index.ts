// Directives whose code is imported when an element first uses them.
import { alpine } from '../../core/alpine/instance.js';
import type { AsyncAlpine, DirectiveCallback } from '../../core/alpine/types.js';
import type { Adapter } from '../../core/island/island.js';
import { begin, end, wake } from '../../core/island/life-cycle.js';
import { functionIn, withModule } from '../../core/network/module.js';
import type { Feature } from '../../core/use.js';

const asyncDirective: AsyncAlpine['asyncDirective'] = (name, loader) => {
  if (typeof loader !== 'function') {
    throw new Error(`Bide: expected a function that imports the directive "${name}"`);
  }

  // The element is running and its other directives work, so it gets no state and holds no input.
  const adapterFor = (...use: Parameters<DirectiveCallback>): Adapter => ({
    kind: 'directive',
    faces: [],
    describe: () => ({ name: alpine().prefixed(name), sources: [] }),
    download: ({ element, stops }) =>
      withModule(loader, name, stops, (exports) => {
        const callback = functionIn<DirectiveCallback>(exports, 'default', name);
        // From here on, Alpine runs it without delay.
        alpine().directive(name, callback);
        return () => {
          if (!element.isConnected) return;
          callback.inline?.(...use);
          callback(...use);
        };
      }),
  });

  const standIn: DirectiveCallback = (element, directive, utilities) => {
    const island = begin(adapterFor(element, directive, utilities), element, name);
    utilities.cleanup(() => end(island));
    wake(island);
  };
  // A morph tries directives out on a copy, which is then thrown away.
  return alpine().directive(name, alpine().skipDuringClone(standIn));
};

export const directives: Feature = {
  name: 'directives',
  install(next, instance, scan) {
    next(instance, scan);
    instance.asyncDirective = asyncDirective;
  },
};
