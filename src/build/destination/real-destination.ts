import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { systemCodeOf } from '../../core/thrown.js';

/** The path with its symbolic links followed, even those that lead to a folder which is not there yet. */
export function realDestination(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (thrown) {
    if (systemCodeOf(thrown) !== 'ENOENT' || dirname(path) === path) throw thrown;
  }
  const inRealParent = join(realDestination(dirname(path)), basename(path));
  const isLink = lstatSync(inRealParent, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realDestination(resolve(dirname(inRealParent), readlinkSync(inRealParent))) : inRealParent;
}
