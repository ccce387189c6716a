import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../../src/core/hash.js';
import { COPIED_FILES, SHIPPED_FOLDER } from '../../src/images/shipped-files.js';

/** The picture worker, its WebAssembly and the font. The codecs name their files by URL, which ncc cannot bundle. */
export async function bundleImages(): Promise<void> {
  const inFolder = (name: string): string => join(SHIPPED_FOLDER, name);
  rmSync(SHIPPED_FOLDER, { recursive: true, force: true });
  await build({
    entryPoints: { worker: 'src/images/worker/main.ts' },
    outdir: SHIPPED_FOLDER,
    bundle: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
  });
  for (const [name, from] of Object.entries(COPIED_FILES))
    writeFileSync(inFolder(name), readFileSync(join('node_modules', from)));
  const contents = readdirSync(SHIPPED_FOLDER)
    .sort()
    .map((name) => readFileSync(inFolder(name)));
  writeFileSync(inFolder('fingerprint'), `${hashOf(...contents)}\n`);
}
