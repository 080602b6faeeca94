// What a script can hold on to, as opposed to compiled code and the engine's own records.
const DATA = /^(object|closure|array|regexp|number|.*string)$/;

/** The bytes of a page's objects, functions and strings, from a heap snapshot. */
export const dataSizeOf = async (devtools) => {
  let text = '';
  const add = ({ chunk }) => (text += chunk);
  devtools.on('HeapProfiler.addHeapSnapshotChunk', add);
  await devtools.send('HeapProfiler.takeHeapSnapshot');
  devtools.off('HeapProfiler.addHeapSnapshotChunk', add);
  const { snapshot, nodes } = JSON.parse(text);
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let size = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (DATA.test(types[nodes[at]])) size += nodes[at + fields.indexOf('self_size')];
  }
  return size;
};
