import { importPeer } from '../peer.js';

export const { h, cloneElement, isValidElement } = await importPeer(() => import('preact'));
