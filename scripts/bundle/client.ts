import { build, type BuildOptions } from 'esbuild';
import { join } from 'node:path';
import { copyMermaid, DIAGRAMS, MERMAID_ENTRY } from './mermaid.js';

const DIAGRAM_SCRIPT = 'diagrams.js';
const BROWSER: BuildOptions = { bundle: true, minify: true, format: 'esm', target: 'es2022', charset: 'utf8' };

/** The theme's script, and the folder that a site with a diagram publishes. */
export async function bundleClient(): Promise<void> {
  copyMermaid([DIAGRAM_SCRIPT]);
  await build({ ...BROWSER, entryPoints: ['client/theme/main.ts'], outfile: 'dist/client/theme.js' });
  await build({
    ...BROWSER,
    entryPoints: ['client/diagrams/main.ts'],
    outfile: join(DIAGRAMS, DIAGRAM_SCRIPT),
    plugins: [
      {
        name: 'prebuilt-mermaid',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^mermaid$/ }, () => ({ path: `./${MERMAID_ENTRY}`, external: true })),
      },
    ],
  });
}
