// Mermaid's own build loads each kind of diagram on first use. This works out which files each kind needs.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix } from 'node:path';
import type { DiagramFiles } from '../../src/emit/diagram-files.js';

export const DIAGRAMS = 'dist/client/mermaid';
export const MERMAID_ENTRY = 'mermaid.esm.min.mjs';

const PACKAGE = dirname(createRequire(import.meta.url).resolve('mermaid/package.json'));
const NOTICES = ['LICENSE', 'THIRD_PARTY_NOTICES'];

/** A row of the entry's table of kinds: the pattern for its keyword, and the module that draws it. */
const KIND = /pattern:\/(.+?)\/(i?),[^{}]*?load:\(\)=>import\(\w+\("([^"]+)"/g;
const STATIC_IMPORT = /"(\.\/[\w/-]+\.mjs)"/g;
const LATER_IMPORT = /"(chunks\/[\w-]+\.mjs)"/g;

/** Copies what a page can load, and lists it by kind. `ownFiles` are ours in the same folder. */
export function copyMermaid(ownFiles: string[]): void {
  const rows = [...read(MERMAID_ENTRY).matchAll(KIND)].map(([, pattern = '', flags = '', module = '']) => ({
    pattern,
    flags,
    module,
  }));
  if (rows.length === 0) throw new Error("Mermaid's table of diagram kinds was not found in its entry.");
  const kindModules = new Set(rows.map(({ module }) => module));
  // No page asks for a diagram as text.
  const isLeftOut = (module: string): boolean => kindModules.has(module) || module.includes('ascii');
  const common = reachedFrom(MERMAID_ENTRY, isLeftOut);
  const kinds = rows.map(({ module, ...keyword }) => ({
    ...keyword,
    files: reachedFrom(module, isLeftOut).filter((file) => !common.includes(file)),
  }));

  rmSync(DIAGRAMS, { recursive: true, force: true });
  mkdirSync(join(DIAGRAMS, 'chunks'), { recursive: true });
  for (const file of new Set([...common, ...kinds.flatMap(({ files }) => files)])) {
    copyFileSync(join(PACKAGE, 'dist', file), join(DIAGRAMS, file));
  }
  for (const name of NOTICES) copyFileSync(join(PACKAGE, name), join(DIAGRAMS, `${name}.txt`));
  const list: DiagramFiles = { common: [...ownFiles, ...NOTICES.map((name) => `${name}.txt`), ...common], kinds };
  writeFileSync(`${DIAGRAMS}.json`, `${JSON.stringify(list)}\n`);
}

/** `start`, and every module that it may come to load. */
function reachedFrom(start: string, isLeftOut: (module: string) => boolean): string[] {
  const reached = new Set([start]);
  for (const module of reached) {
    const code = read(module);
    for (const [, path = ''] of code.matchAll(STATIC_IMPORT)) reached.add(posix.join(posix.dirname(module), path));
    for (const [, path = ''] of code.matchAll(LATER_IMPORT)) if (!isLeftOut(path)) reached.add(path);
  }
  return [...reached].sort();
}

function read(module: string): string {
  return readFileSync(join(PACKAGE, 'dist', module), 'utf8');
}
