import { build } from 'esbuild';

/** The script that the dev server adds to every page. */
export async function bundleDev(): Promise<void> {
  await build({
    entryPoints: ['client/dev/reload.ts'],
    outdir: 'dist/dev',
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
}
