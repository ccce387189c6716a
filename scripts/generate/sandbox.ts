import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/sandbox';

/** The code that runs inside the config sandbox, as one string. */
export function generateSandboxScript(): void {
  const { outputFiles } = buildSync({
    entryPoints: [`${FOLDER}/guest/main.ts`],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minifyWhitespace: true,
    write: false,
  });
  const module = `export const GUEST_SCRIPT: string = ${JSON.stringify(outputFiles[0]?.text)};\n`;
  mkdirSync(`${FOLDER}/generated`, { recursive: true });
  writeFileSync(`${FOLDER}/generated/guest-script.ts`, module);
}
