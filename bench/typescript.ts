// The reference of one TypeScript package, by us and by TypeDoc.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, type Result } from './compare.js';
import { listFiles, writeFiles } from './files.js';
import { OUTPUT, type Generator } from './generators/generator.js';
import { npmPeer } from './generators/install.js';
import { zeropress } from './generators/zeropress.js';
import type { Tree } from './trees.js';

const ENTRY = 'src/index.ts';

/** `checkout` is a package whose entry is `src/index.ts`, such as Redux. */
export async function compareTypeScript(
  checkout: string,
  { runs, tools }: { runs: number; tools: string },
  scratch: string,
): Promise<Result[]> {
  const paths = [...listFiles(join(checkout, 'src')).map((path) => `src/${path}`), 'package.json'];
  const sources = paths
    .filter((path) => existsSync(join(checkout, path)))
    .map((path): [string, Buffer] => [path, readFileSync(join(checkout, path))]);
  const config = { reference: [{ typescript: `../${ENTRY}`, path: 'api' }] };
  const tree: Tree = {
    label: checkout,
    files: () => [
      ['index.md', '# Home\n'],
      ['.zeropress/config.json', JSON.stringify(config)],
      ...sources.map(([path, bytes]): [string, Buffer] => [`../${path}`, bytes]),
    ],
  };
  const peer = typedoc(sources, tools);
  if (!peer) console.log(`Skipping TypeDoc: it could not be installed into ${tools}.`);
  return compare(tree, [zeropress('cold'), zeropress('cached'), ...(peer ? [peer] : [])], runs, scratch);
}

/** It skips the type check, which spares it time and the package's own dependencies. */
function typedoc(sources: [string, Buffer][], tools: string): Generator | undefined {
  const peer = npmPeer('typedoc', ['typedoc', 'typescript@5'], 'typedoc', tools);
  const compilerOptions = {
    target: 'esnext',
    moduleResolution: 'bundler',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  return (
    peer && {
      name: 'TypeDoc',
      setUp(_tree, folder) {
        writeFiles(folder, [...sources, ['tsconfig.json', JSON.stringify({ compilerOptions, files: [ENTRY] })]]);
        peer.addTo(folder, 'link');
      },
      // Its command only forks this script, whose memory would then not be counted.
      command: [process.execPath, 'node_modules/typedoc/dist/cli.js', ENTRY, '--skipErrorChecking', '--out', OUTPUT],
      caches: [],
      installer: peer.installer,
    }
  );
}
