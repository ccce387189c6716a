import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../../src/core/hash.js';

/** Everything that decides what a Document holds. A change to any of it must empty users' caches. */
const DOCUMENT_CODE = [
  'src/core',
  'src/source',
  'src/highlight',
  'src/sandbox',
  'src/reference',
  'src/markdown',
  'src/importers',
  'scripts/bundle',
];

export function generateBuildInfo(): void {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  const files = DOCUMENT_CODE.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name).replaceAll('\\', '/')),
  ).filter((file) => !file.includes('/generated') && statSync(file).isFile());
  const fingerprint = hashOf(...[...files.sort(), 'package-lock.json'].map((file) => readFileSync(file))).slice(0, 16);
  mkdirSync('src/core/generated', { recursive: true });
  writeFileSync(
    'src/core/generated/build-info.ts',
    `export const VERSION: string = '${version}';\nexport const FINGERPRINT: string = '${fingerprint}';\n`,
  );
}
