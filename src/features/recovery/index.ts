// Retries for loader functions, for files that an import map or a hash is about, and for Vite's stylesheets.
import type { Feature } from '../../core/use.js';
import { importModule } from './importer.js';
import { findModule } from './module-source.js';
import { download } from './registered.js';

/** The part that Alpine components need. */
export const importRecovery: Feature = { name: 'recovery', importModule, download };

export const recovery: Feature = { name: 'recovery', importModule, download, findModule };
