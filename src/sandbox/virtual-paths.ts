import { joinPath, pathWithin } from '../core/paths.js';
import { VIRTUAL_ROOT } from './protocol.js';

/**
 * A path in a config's value, as one from the repository's root. A relative one starts from `folder`. Undefined for
 * an absolute path outside the repository.
 */
export function pathInTree(folder: string, written: string): string | undefined {
  const path = written.replace(/^file:\/\//, '');
  return path.startsWith('/') ? pathWithin(VIRTUAL_ROOT.slice(1), joinPath(path)) : joinPath(folder, path);
}
