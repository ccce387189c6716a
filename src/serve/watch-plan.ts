import { lstatSync, readdirSync, type Dirent } from 'node:fs';
import { dirname, join } from 'node:path';
import { orUndefined } from '../core/thrown.js';
import { isFolder } from '../repository/disk-paths.js';

/** There one watcher covers a tree. On Linux, Node imitates that with a watcher for every file. */
const WATCHES_TREES = process.platform === 'darwin' || process.platform === 'win32';

/** What no site depends on: dependencies, git's store, and the scratch files of editors and systems. */
export const NOISE =
  /(?:^|[\\/])(?:(?:node_modules|\.git)(?:[\\/]|$)|(?:\.DS_Store|4913|\.#[^\\/]*|\.[^\\/]+\.sw\w)$)|~$/;

/** The folders to watch so that every change to the targets is seen, each with whether to watch it as a tree. */
export function foldersToWatch(targets: Iterable<string>): Map<string, boolean> {
  const folders = new Map<string, boolean>();
  for (const target of targets) {
    // A target can be made, deleted or replaced, and only the folder above it sees that.
    let parent = dirname(target);
    while (!folders.has(parent) && !isFolder(parent) && dirname(parent) !== parent) parent = dirname(parent);
    if (!folders.has(parent)) folders.set(parent, false);
    if (!isFolder(target)) continue;
    folders.set(target, WATCHES_TREES);
    if (WATCHES_TREES) continue;
    for (const [path, entry] of walk(target)) if (entry.isDirectory()) folders.set(path, false);
  }
  return folders;
}

/** The files and folders at or below a target that changed at `time` or later. */
export function changedSince(target: string, time: number): string[] {
  const paths = [target, ...[...walk(target)].map(([path]) => path)];
  return paths.filter((path) => (orUndefined(() => lstatSync(path).ctimeMs) ?? 0) >= time);
}

function* walk(folder: string): Generator<[string, Dirent]> {
  for (const entry of orUndefined(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    if (NOISE.test(entry.name)) continue;
    const path = join(folder, entry.name);
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(path);
  }
}
