import { DiagnosticError, error, type Report } from '../core/diagnostic.js';
import { relativePath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { configsByDepth } from './find-config.js';
import { findPagesFolder } from './import-settings.js';

/** The folder of pages that the generator config nearest to `root` names. Throws if several are as near. */
export async function findSource(
  tree: SourceTree,
  root: string,
  report: Report,
  cacheFolder?: string,
): Promise<string | undefined> {
  for (const configs of configsByDepth(tree, root)) {
    const sources = new Set<string>();
    const settled = new Set<string>();
    for (const found of configs) {
      if (settled.has(found.folder)) continue;
      const source = await findPagesFolder(tree, found, report, cacheFolder);
      if (source === undefined) continue;
      sources.add(source);
      settled.add(found.folder);
    }
    if (sources.size === 1) return [...sources][0];
    if (sources.size === 0) continue;
    const names = [...sources].map((source) => `"${relativePath(root, source) || '.'}"`).join(', ');
    const message = `There is no "docs" folder of Markdown, and this repository has several sites: ${names}. Set the source to one of them.`;
    throw new DiagnosticError(error('folder-missing', message));
  }
  return undefined;
}
