import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { systemCodeOf } from '../core/thrown.js';

/** Whether the absolute `path` is `folder` or lies below it. */
export function folderHolds(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Whether either of two absolute paths holds the other. */
export function overlap(a: string, b: string): boolean {
  return folderHolds(a, b) || folderHolds(b, a);
}

/** The way from `folder` to the absolute `path`, with `/` between segments. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** False too for a path that cannot be looked at. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The path with its symbolic links followed, even those that lead to a folder which is not there yet. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== 'ENOENT' || dirname(path) === path) throw thrown;
  }
  const inRealParent = join(realPath(dirname(path)), basename(path));
  const isLink = lstatSync(inRealParent, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPath(resolve(dirname(inRealParent), readlinkSync(inRealParent))) : inRealParent;
}
