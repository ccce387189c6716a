import { transformSync } from 'esbuild';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PARSER_FILES, PARSER_FOLDER } from '../../src/reference/python/parser.js';

/** Tree-sitter and its grammar of Python. Their licences are in `dist/licenses.txt`. */
export function bundlePython(): void {
  rmSync(PARSER_FOLDER, { recursive: true, force: true });
  mkdirSync(PARSER_FOLDER, { recursive: true });
  for (const [name, from] of Object.entries(PARSER_FILES)) {
    const bytes = readFileSync(join('node_modules', from));
    const shipped = name.endsWith('.js') ? transformSync(bytes, { minify: true, format: 'esm' }).code : bytes;
    writeFileSync(join(PARSER_FOLDER, name), shipped);
  }
}
