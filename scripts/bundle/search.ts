import { build } from 'esbuild';

/** The two modules that a site's `_zeropress/search.js` can be. */
export async function bundleSearch(): Promise<void> {
  await build({
    entryPoints: ['client/search/search.ts', 'client/search/pagefind.ts'],
    outdir: 'dist/search',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
}
