// Content for plain elements: fragments from the server, templates, and the assets that they need.
import type { Island } from '../../core/island/island.js';
import { STATE_ATTRIBUTE } from '../../core/island/state.js';
import type { Feature } from '../../core/use.js';
import { arm, forgetAnchors, offerAnchors } from './anchors.js';
import { fill } from './content.js';
import { download } from './launch.js';
import { load } from './reload.js';
import { resourcesIfAny } from './resources.js';

const onChange = (island: Island) => {
  const { element, phase } = island;
  const resources = resourcesIfAny(island);
  if (phase === 'waiting') {
    if (element.hasAttribute('data-bide-html') || element.querySelector('template'))
      offerAnchors(island);
  } else if (phase === 'ended') {
    forgetAnchors(island);
    resources?.controller?.abort();
  } else if (!resources?.isFilled) {
    if (phase === 'ready') forgetAnchors(island);
  } else if (!element.hasAttribute(STATE_ATTRIBUTE)) {
    // A morph has put the placeholder back too. The content returns, and its scripts do not run.
    void fill(element, resources.fragment?.html, { isRepair: true });
  }
};

export const fragments: Feature = {
  name: 'fragments',
  arm,
  download,
  load,
  change(next, island) {
    if (island.adapter.kind === 'plain') onChange(island);
    next(island);
  },
};
