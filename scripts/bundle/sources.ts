// Records what each part of dist/ was made from, so that a test can tell that it is stale.
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../../src/core/hash.js';

const RECORD = 'dist/sources.json';

const TOOLING = ['scripts/bundle', 'package-lock.json'];
const BROWSER_CODE = [...TOOLING, 'client', 'src/core', 'src/search', 'src/serve'];

/** The files and folders that decide each part that tests use. */
const SOURCES: Record<string, string[]> = {
  grammars: [...TOOLING, 'src/highlight'],
  search: BROWSER_CODE,
  client: BROWSER_CODE,
  dev: BROWSER_CODE,
  images: [...TOOLING, 'src/core', 'src/images'],
  python: [...TOOLING, 'src/reference/python/parser.ts'],
  node: [...TOOLING, 'scripts/generate', 'src', 'schemas', 'theme-docs'],
  types: [...TOOLING, 'src', 'schemas'],
};

/** Of the rest, stylesheets ship as they are, and an editor's or a file manager's files are no source. */
const IS_SOURCE = /^(?!(?:.*\/)?(?:generated\/|\.)).*\.(?:ts|json|njk)$/;

export function recordSources(part: string, root = '.'): void {
  if (!SOURCES[part]) return;
  const entries = Object.entries({ ...readRecord(root), [part]: hashOfSources(part, root) }).sort();
  writeFileSync(join(root, RECORD), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
}

/** Those of `parts` whose sources have changed since they were bundled. */
export function staleParts(parts: string[], root = '.'): string[] {
  const record = readRecord(root);
  return parts.filter((part) => record[part] !== hashOfSources(part, root));
}

function readRecord(root: string): Record<string, string> {
  const file = join(root, RECORD);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>) : {};
}

function hashOfSources(part: string, root: string): string {
  const files = (SOURCES[part] ?? []).flatMap((path) => pathsAt(path, root)).filter((path) => IS_SOURCE.test(path));
  return hashOf(...files.sort().flatMap((file) => [file, readFileSync(join(root, file))])).slice(0, 16);
}

function pathsAt(path: string, root: string): string[] {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path), { recursive: true, encoding: 'utf8' });
  return names.map((name) => `${path}/${name.replaceAll('\\', '/')}`);
}
