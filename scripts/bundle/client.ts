import { build, type BuildOptions } from 'esbuild';
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DIAGRAMS = 'dist/client/mermaid';
const MERMAID_ENTRY = 'mermaid.esm.min.mjs';
const BROWSER: BuildOptions = { bundle: true, minify: true, format: 'esm', target: 'es2022', charset: 'utf8' };

/** Mermaid's own build, which loads each kind of diagram on first use. */
function copyMermaid(): void {
  const root = dirname(createRequire(import.meta.url).resolve('mermaid/package.json'));
  rmSync(DIAGRAMS, { recursive: true, force: true });
  mkdirSync(join(DIAGRAMS, 'chunks'), { recursive: true });
  const chunks = readdirSync(join(root, 'dist/chunks')).filter((name) => name.endsWith('.mjs'));
  for (const path of [MERMAID_ENTRY, ...chunks.map((name) => `chunks/${name}`)]) {
    copyFileSync(join(root, 'dist', path), join(DIAGRAMS, path));
  }
  for (const name of ['LICENSE', 'THIRD_PARTY_NOTICES']) copyFileSync(join(root, name), join(DIAGRAMS, `${name}.txt`));
}

/** The theme's script, and the folder that a site with a diagram publishes. */
export async function bundleClient(): Promise<void> {
  copyMermaid();
  await build({ ...BROWSER, entryPoints: ['client/theme/main.ts'], outfile: 'dist/client/theme.js' });
  await build({
    ...BROWSER,
    entryPoints: ['client/diagrams/main.ts'],
    outfile: join(DIAGRAMS, 'diagrams.js'),
    plugins: [
      {
        name: 'prebuilt-mermaid',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^mermaid$/ }, () => ({ path: `./${MERMAID_ENTRY}`, external: true })),
      },
    ],
  });
}
