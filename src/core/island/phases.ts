export type Phase =
  /** Its expression is armed. */
  | 'waiting'
  /** Its expression is met, or was skipped. The island around it has yet to wake. */
  | 'met'
  /** It holds clicks from here on, and waits for its turn to download. */
  | 'queued'
  | 'downloading'
  /** Its code is here. The island around it is not ready yet. */
  | 'downloaded'
  /** Its code is here, but the island around it has failed. */
  | 'blocked'
  /** It waits for its turn to start. */
  | 'due'
  | 'starting'
  | 'ready'
  | 'failed'
  /** It was removed, or was given other code. The element may begin another life. */
  | 'ended';

/** What the page is told. It has fewer names than there are phases, and none for waiting. */
export type State = 'loading' | 'ready' | 'error';
