import { notice } from '../../core/diagnostic.js';
import { isExternalUrl } from '../../core/urls.js';
import type { SourceLine } from '../../markdown/document.js';
import { isFile } from '../../markdown/includes/read-include.js';
import type { PageState } from '../../markdown/page-state.js';
import type { ReferenceRequest } from '../../markdown/reference/request.js';
import type { LibrarySource } from '../../reference/libraries.js';
import { mayInclude } from '../../source/publication/includable.js';

export function pluginsDescription(file: string): LibrarySource {
  return { language: 'openapi', file, isImported: true };
}

/** Asks for a whole API, in the place where a plugin drew it. */
export function wholeApi(file: string): ReferenceRequest {
  return { query: { name: '', from: { ...pluginsDescription(file), options: { onePage: true } } } };
}

/** The first of the `candidates` for a path that a page has `written`. If there is none, a notice says why. */
export function findDescription(
  written: string,
  candidates: string[],
  place: SourceLine,
  page: PageState,
): string | undefined {
  if (isExternalUrl(written)) {
    const message = `This API description is on the web, and a build fetches nothing, so the page only links to it. Save the file in the repository, and name that.`;
    page.report(notice('reference-missing', message, place));
    return undefined;
  }
  const file = candidates.find((path) => isFile(path, page) && mayInclude(page.files, path));
  const message = `There is no API description "${written}", so nothing is shown here. Correct the path, or write the file in an earlier step.`;
  if (file === undefined) page.report(notice('reference-missing', message, place));
  return file;
}
