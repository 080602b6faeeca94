// What each built-in trigger takes, for the error about a bad argument.
import type { Vocabulary } from '../../core/language/types.js';
import { allTriggers } from '../../core/triggers/registry.js';

const TAKES: Partial<Record<string, string>> = {
  idle: 'a time in ms or s, as in idle(5s)',
  timer: 'a time in ms or s, as in timer(500ms)',
  visible: 'one to four lengths in px or %, as in visible(200px)',
  media: 'a media query, as in media(min-width: 60em)',
  'save-data': 'true or false, as in save-data(false)',
};

export const describeTriggers = (triggers: Vocabulary = allTriggers()): Vocabulary =>
  new Map(
    [...triggers].map(([name, { accepts }]) => [
      name,
      { accepts, expected: TAKES[name] ?? `no argument, as in ${name}` },
    ]),
  );
