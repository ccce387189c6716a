import { build } from 'esbuild';

/** The two modules that a site's `_zeropress/search.js` can be, and the part of the dialog that loads on use. */
export async function bundleSearch(): Promise<void> {
  await build({
    entryPoints: {
      search: 'client/search/search.ts',
      pagefind: 'client/search/pagefind.ts',
      dialog: 'client/theme/search/on-demand.ts',
    },
    outdir: 'dist/search',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    logLevel: 'warning',
  });
}
