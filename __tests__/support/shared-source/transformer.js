// In the sandbox, a module of `src/` is replaced by one that passes on the exports of the shared copy.
import { createHash } from 'node:crypto';
import { importShared } from './import-shared.js';

async function standInFor(path) {
  const names = Object.keys(await importShared(path));
  const exports = names.map((name) => `const $${name} = shared.${name};\nexport { $${name} as ${name} };`);
  return [`const shared = await importShared(${JSON.stringify(path)});`, ...exports].join('\n');
}

export default {
  processAsync: async (_text, path) => ({ code: await standInFor(path) }),
  // The module's own text is no key, since `export *` takes its names from another file.
  getCacheKeyAsync: async (_text, path) =>
    createHash('sha1')
      .update(await standInFor(path))
      .digest('hex'),
};
