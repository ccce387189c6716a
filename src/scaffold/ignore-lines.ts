import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exists } from '../output/destination/disk.js';
import { createFile, writing, type ScaffoldedFile } from './scaffolded.js';

/** Adds the folders that the `.gitignore` in `cwd` lacks. Each is anchored there. */
export function ignoreFolders(cwd: string, folders: string[]): ScaffoldedFile {
  const path = '.gitignore';
  const file = join(cwd, path);
  const linesFor = (names: string[], end: string): string => names.map((name) => `/${name}/${end}`).join('');
  if (!exists(file)) return createFile(cwd, file, linesFor(folders, '\n'));
  return writing(path, () => {
    const text = readFileSync(file, 'utf8');
    const present = new Set(text.split('\n').map((line) => line.trim().replace(/^\/|\/\*?$/g, '')));
    const missing = folders.filter((folder) => !present.has(folder));
    if (missing.length === 0) return { path, outcome: 'kept' };
    const end = text.includes('\r\n') ? '\r\n' : '\n';
    appendFileSync(file, (text === '' || text.endsWith('\n') ? '' : end) + linesFor(missing, end));
    return { path, outcome: 'extended' };
  });
}
