import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gitLines } from './git.js';

const HEADING = '# Written by ZeroPress Build Pages, for its working files.';

/** Makes git ignore these `names` in `folder`, and changes no file that the user may have committed. */
export function ignoreInGit(folder: string, names: string[]): void {
  const file = join(folder, '.gitignore');
  const patterns = names.map((name) => `/${name}`);
  const found = lstatSync(file, { throwIfNoEntry: false });
  // Builds that run at once write the same text.
  if (!found) return writeFileSync(file, [HEADING, '/.gitignore', ...patterns, ''].join('\n'));
  if (!found.isFile() || missingFrom(file, patterns).length > 0) ignoreInThisClone(folder, names);
}

/** Uses the clone's own list, which is never committed. */
function ignoreInThisClone(folder: string, names: string[]): void {
  const [list, prefix = ''] = gitLines(folder, ['rev-parse', '--git-path', 'info/exclude', '--show-prefix']);
  if (list === undefined) return;
  const file = resolve(folder, list);
  const patterns = names.map((name) => `/${prefix.replace(/[\\*?[]/g, '\\$&')}${name}`);
  try {
    const missing = lstatSync(file, { throwIfNoEntry: false }) ? missingFrom(file, patterns) : patterns;
    if (missing.length === 0) return;
    mkdirSync(dirname(file), { recursive: true });
    appendFileSync(file, ['', HEADING, ...missing, ''].join('\n'));
  } catch {
    // A read-only clone cannot commit the files either.
  }
}

function missingFrom(file: string, patterns: string[]): string[] {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  return patterns.filter((pattern) => !lines.includes(pattern));
}
