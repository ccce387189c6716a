import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import * as library from '../../src/index.js';

const CORE = 'dist/core';

/** Each face is one line over the shared core. */
const ENTRIES = {
  'index.js': `export { ${Object.keys(library).sort().join(', ')} } from './core/index.js';\n`,
  'cli.js': "#!/usr/bin/env node\nimport { runCli } from './core/index.js';\n\nawait runCli(process.argv.slice(2));\n",
  'action.js': "import { runAction } from './core/index.js';\n\nawait runAction();\n",
  'worker.js': "import { runWorker } from './core/index.js';\n\nawait runWorker();\n",
  'index-worker.js': "import { runIndexWorker } from './core/index.js';\n\nawait runIndexWorker();\n",
  'write-worker.js': "import { runWriteWorker } from './core/index.js';\n\nawait runWriteWorker();\n",
};

export function bundleNode(): void {
  rmSync(CORE, { recursive: true, force: true });
  const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
  const flags = ['--out', CORE, '--transpile-only', '--no-cache', '--quiet', '--target', 'es2022'];
  execFileSync(process.execPath, [ncc, 'build', 'src/bundle-entry.ts', ...flags], { stdio: 'inherit' });
  const copied = readdirSync(CORE).filter((name) => !/(?:^|\.)index\.js$|^package\.json$/.test(name));
  if (copied.length > 0) throw new Error(`ncc copied files instead of bundling them: ${copied.join(', ')}`);
  for (const name of readdirSync(CORE).filter((found) => found.endsWith('.js'))) minify(`${CORE}/${name}`);
  for (const [name, code] of Object.entries(ENTRIES))
    writeFileSync(`dist/${name}`, code, { mode: name === 'cli.js' ? 0o755 : 0o644 });
}

/** ncc would minify only the entry, and every build parses the chunks that it loads. */
function minify(file: string): void {
  const { code } = transformSync(readFileSync(file, 'utf8'), { minify: true, format: 'esm', legalComments: 'none' });
  writeFileSync(file, code);
}
