import { notice, type Diagnostic } from '../../core/diagnostic.js';

/** For a generator's config whose folder of pages does not exist. Both paths start from the repository's root. */
export function missingFolderNotice(file: string, folder: string): Diagnostic {
  const message =
    `This config has its pages in "${folder}", and there is no such folder, so its site is not built. ` +
    'Correct the path, or run the step that writes that folder first.';
  return notice('import-no-folder', message, { file });
}
