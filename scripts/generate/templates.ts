import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../../src/core/hash.js';
import { compactTemplate } from '../../src/theme/nunjucks/compact.js';
import { compileTemplate } from '../../src/theme/nunjucks/compile.js';

/** Compiles the bundled templates ahead of time. Each is found by a hash of its text, so an edited one is not. */
export function generateTemplates(): void {
  const entries = readdirSync('theme-docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.njk'))
    .map((name) => {
      const file = join('theme-docs', name);
      const text = compactTemplate(readFileSync(file, 'utf8').replaceAll('\r\n', '\n'));
      return `  ${JSON.stringify([hashOf(text), compileTemplate(text, file)])},\n`;
    });
  mkdirSync('src/theme/generated', { recursive: true });
  writeFileSync(
    'src/theme/generated/templates.ts',
    `export const PRECOMPILED = new Map<string, string>([\n${entries.sort().join('')}]);\n`,
  );
}
