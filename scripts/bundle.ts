// Builds dist/. With arguments, only the parts that they name.
import { rmSync } from 'node:fs';
import { recordSources } from './bundle/sources.js';

const PARTS: Record<string, () => Promise<void>> = {
  grammars: async () => (await import('./bundle/grammars.js')).bundleGrammars(),
  search: async () => (await import('./bundle/search.js')).bundleSearch(),
  client: async () => (await import('./bundle/client.js')).bundleClient(),
  dev: async () => (await import('./bundle/dev.js')).bundleDev(),
  images: async () => (await import('./bundle/images.js')).bundleImages(),
  python: async () => (await import('./bundle/python.js')).bundlePython(),
  node: async () => (await import('./bundle/node.js')).bundleNode(),
  types: async () => (await import('./bundle/types.js')).bundleTypes(),
  licenses: async () => (await import('./bundle/licenses.js')).bundleLicenses(),
};

const named = process.argv.slice(2);
if (named.length === 0) rmSync('dist', { recursive: true, force: true });
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  await part();
  recordSources(name);
}
