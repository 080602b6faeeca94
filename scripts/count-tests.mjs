// Prints how many tests passed, failed and were skipped in the last `npm test`.
import { readFileSync } from 'node:fs';

const read = (name) => JSON.parse(readFileSync(`test-results/${name}.json`, 'utf8'));
const { numPassedTests, numFailedTests, numPendingTests } = read('vitest');
const { expected, unexpected, flaky, skipped } = read('playwright').stats;
const failed = numFailedTests + unexpected + flaky;
console.log(`${numPassedTests + expected} ${failed} ${numPendingTests + skipped}`);
