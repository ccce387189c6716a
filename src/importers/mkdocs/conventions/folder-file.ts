import type { Project } from '../../../source/conventions.js';
import { isSecretPath } from '../../../source/publication/secrets.js';
import { readDataFile, type DataFile } from '../../../source/read-data.js';

/** A folder's own settings. Such a file is hidden by custom, so it is read whether or not git tracks it. */
export function readFolderFile({ tree, report }: Project, folder: string, name: string): DataFile | undefined {
  return name.includes('/') || isSecretPath(name) ? undefined : readDataFile(tree, folder, [name], report);
}
