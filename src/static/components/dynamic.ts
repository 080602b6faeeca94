import { parse } from '../../whole/language.js';
import { within } from '../errors.js';
import type { RenderContext } from '../pieces.js';
import type { Rendered } from './place.js';

export interface DynamicProps {
  /** What `gDom.loadDynamicComponent` knows it by. Unique on the page. */
  id: string;
  /** An expression that loads it, with no `Script`. */
  load?: string;
  children?: unknown;
}

/** Keeps its children out of the page's HTML, to be fetched when they are asked for. */
export const Dynamic = ({ id, load, children }: DynamicProps, context?: unknown): Rendered => {
  const { leaveGap } = (context ?? {}) as RenderContext;
  if (!leaveGap)
    throw Error('Dynamic works only in "bide build" or renderPage, which write its file');
  if (`${id ?? ''}` === '') throw Error('a Dynamic needs an id');
  return leaveGap(
    (render) =>
      within(`Dynamic "${id}"`, async () => {
        if (load !== undefined) parse(load);
        return [{ kind: 'dynamic' as const, id: String(id), load, pieces: await render(children) }];
      }),
    context as RenderContext,
  ) as unknown as Rendered;
};
