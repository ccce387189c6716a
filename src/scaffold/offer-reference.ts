import { notice, type Diagnostic } from '../core/diagnostic.js';
import { nameOf, pathWithin, relativePath } from '../core/paths.js';
import { isProject, packagesIn, projectRoots } from '../reference/python/search-path.js';
import type { SourceTree } from '../repository/source-tree.js';

const MOST_OFFERED = 5;

/** The entry is only offered, because a package's docstrings may not be meant for the site's readers. */
export function offerReference(tree: SourceTree, project: string, source: string, file: string): Diagnostic[] {
  const packages = projectRoots(tree, project)
    .filter((root) => root !== '' || isProject(tree, root))
    .flatMap((root) => packagesIn(tree, root))
    .filter((path) => source === '' || pathWithin(source, path) === undefined)
    .slice(0, MOST_OFFERED);
  if (packages.length === 0) return [];
  const entries = packages.map((path) => ({
    python: relativePath(source, path),
    path: packages.length === 1 ? 'api' : `api/${nameOf(path)}`,
  }));
  const message = `This project has Python code whose API reference can be built with the site. To publish it, add this to the config: "reference": ${JSON.stringify(entries)}`;
  return [notice('scaffold-reference', message, { file })];
}
