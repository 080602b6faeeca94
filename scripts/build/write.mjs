import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const writeToDist = (file, content) => {
  const path = join('dist', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
};
