// The script that the Vite plugin emits, after the table that it has made.
import { startAhead } from '../vite/browser/start.js';
import type { ChunkTable } from '../vite/browser/table.js';

declare const BIDE_CHUNKS: ChunkTable;

startAhead(BIDE_CHUNKS, import.meta.url);
