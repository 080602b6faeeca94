// Prints how many tests passed and failed in the last `npm test`.
import { readFileSync } from 'node:fs';

const read = (name) => JSON.parse(readFileSync(`test-results/${name}.json`, 'utf8'));
const { numPassedTests, numFailedTests } = read('vitest');
const { expected, unexpected, flaky, skipped } = read('playwright').stats;
console.log(`${numPassedTests + expected} ${numFailedTests + unexpected + flaky + skipped}`);
