const PEERS = ['esbuild', 'preact', 'preact-render-to-string'];

/** Imports an optional peer dependency, or says how to install it. */
export const importPeer = async <Module>(load: () => Promise<Module>): Promise<Module> => {
  try {
    return await load();
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw Error(
      `Bide's static renderer needs more packages. Run: npm install --save-dev ${PEERS.join(' ')}`,
      { cause },
    );
  }
};
