import { foldersAbove } from '../../core/paths.js';
import { gitBytes } from './git.js';

/** Returns a test for the files in `folders` that git ignores and does not track. Outside a repository none is. */
export function ignoredIn(root: string, folders: string[]): (file: string) => boolean {
  const listing = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const printed = gitBytes(root, [...listing, '--', ...folders.map((folder) => folder || '.')]);
  // A folder that is ignored whole is listed once, with a slash at its end.
  const paths = new Set(printed?.toString().normalize().split('\0'));
  return (file) => paths.has(file) || [...foldersAbove(file)].some((folder) => paths.has(`${folder}/`));
}
