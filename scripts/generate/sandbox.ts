import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/sandbox';

/** The code that runs inside the sandbox, as one string for configs and one for templates. */
export function generateSandboxScript(): void {
  mkdirSync(`${FOLDER}/generated`, { recursive: true });
  writeScript('guest/main.ts', 'guest-script.ts', 'GUEST_SCRIPT');
  writeScript('templates/guest/main.ts', 'template-script.ts', 'TEMPLATE_SCRIPT');
}

function writeScript(entry: string, file: string, name: string): void {
  const { outputFiles } = buildSync({
    entryPoints: [`${FOLDER}/${entry}`],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minifyWhitespace: true,
    write: false,
  });
  const module = `export const ${name}: string = ${JSON.stringify(outputFiles[0]?.text)};\n`;
  writeFileSync(`${FOLDER}/generated/${file}`, module);
}
