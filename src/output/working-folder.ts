import { randomUUID } from 'node:crypto';
import { lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ignoreInGit } from '../repository/git/ignore-in-git.js';

const WORKING_FILES = ['build-pages-config.json', 'build-report.json', 'manifest.json', 'preview-data.json'] as const;
type WorkingFile = (typeof WORKING_FILES)[number];

/** Returns a function that saves JSON in `folder`. Each file is replaced whole, and never through a symlink. */
export function openWorkingFolder(folder: string): (name: WorkingFile, value: unknown, indent?: number) => void {
  for (const path of [folder, join(folder, 'cache')]) {
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error(`${path} is a symlink`);
  }
  mkdirSync(join(folder, 'cache'), { recursive: true });
  // By name, because a config may lie beside them.
  ignoreInGit(folder, ['cache/', ...WORKING_FILES]);
  return (name, value, indent) => {
    // What a killed build leaves in the cache's folder is pruned by the next.
    const unfinished = join(folder, 'cache', `${name}.${randomUUID()}`);
    try {
      writeFileSync(unfinished, `${JSON.stringify(value, null, indent)}\n`, { flag: 'wx' });
      renameSync(unfinished, join(folder, name));
    } finally {
      rmSync(unfinished, { force: true });
    }
  };
}
