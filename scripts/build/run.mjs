// Writes dist/. Rollup's own command would make the bundles one by one, and leave a core idle.
import { rollup } from 'rollup';
import bundles from '../../rollup.config.mjs';
import { writeLicences } from './licences.mjs';
import { writeTypes } from './types.mjs';
import { writeToDist } from './write.mjs';

const onwarn = ({ message }) => {
  throw Error(message);
};

const writeBundle = async ({ output, ...input }) => {
  const bundle = await rollup({ ...input, onwarn });
  await bundle.write(output);
  await bundle.close();
};

await Promise.all(bundles.map(writeBundle));
writeToDist('commonjs/package.json', '{ "type": "commonjs" }\n');
writeTypes();
writeLicences();
