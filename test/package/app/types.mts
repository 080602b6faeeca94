import { load, parse, when, type Mount, type Strategy } from 'bide';
import bide, { type AsyncAlpine } from 'bide/alpine';

declare const Alpine: AsyncAlpine & { plugin(install: (Alpine: object) => void): void };
Alpine.plugin(bide);

export const tree: Strategy = parse('idle');
export const canvas: HTMLCanvasElement = await load(document.createElement('canvas'));
export const mount: Mount<{ max: number }> = (element, { max }) => element.append(max.toFixed());

// @ts-expect-error An element is not a selector.
await when('visible', { element: '#chart' });
