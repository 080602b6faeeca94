// Checks the built files against their size ceilings, and says what each feature adds.
import { readFileSync } from 'node:fs';
import * as features from 'bide/features';
import { CEILINGS } from './ceilings.mjs';
import { gzipped, weightOf, weightOfFeature } from './weights.mjs';

for (const [subject, ceiling] of Object.entries(CEILINGS)) {
  const size = subject.startsWith('dist/')
    ? gzipped(readFileSync(subject))
    : weightOf(subject.replace('import', 'export'));
  console.log(`${size > ceiling ? 'OVER' : 'ok  '} ${size} of ${ceiling} B  ${subject}`);
  if (size > ceiling) process.exitCode = 1;
}
for (const name of Object.keys(features)) console.log(`     ${weightOfFeature(name)} B  ${name}`);
