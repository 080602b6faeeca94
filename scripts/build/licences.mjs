import { readdirSync, readFileSync } from 'node:fs';
import { writeToDist } from './write.mjs';

// The libraries that are bundled into the wire client, its host and the inspector.
const BUNDLED = ['@alpinejs/morph', '@noble/hashes', 'fastest-levenshtein', 'multipasta'];

const noticeOf = (name) => {
  const read = (file) => readFileSync(`node_modules/${name}/${file}`, 'utf8');
  const { license, author } = JSON.parse(read('package.json'));
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  return `${name} (${license})\n\n${file ? read(file) : `By ${author}\n`}`;
};

export const writeLicences = () =>
  writeToDist('THIRD-PARTY-LICENSES.txt', BUNDLED.map(noticeOf).join('\n\n'));
