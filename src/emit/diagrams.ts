import { joinPath } from '../core/paths.js';
import { DiskTree } from '../repository/disk-tree.js';
import { packagePath } from '../repository/package-files.js';
import type { SourceTree } from '../repository/source-tree.js';
import { DIAGRAM_FOLDER } from '../site/well-known-paths.js';
import type { Emitter } from './emitter.js';

/** Mermaid's browser files, for a site that has a diagram. */
export const diagrams: Emitter = {
  kind: 'asset',
  paths: (site) =>
    site.features.diagrams ? filesIn(openBundle(), '').map((path) => joinPath(DIAGRAM_FOLDER, path)) : [],
  files({ site }) {
    if (!site.features.diagrams) return [];
    const bundle = openBundle();
    return filesIn(bundle, '').map((path) => ({
      path: joinPath(DIAGRAM_FOLDER, path),
      render: () => bundle.read(path),
    }));
  },
};

function openBundle(): SourceTree {
  return new DiskTree(packagePath('dist/client/mermaid'));
}

function filesIn(tree: SourceTree, folder: string): string[] {
  return tree
    .list(folder)
    .flatMap(({ name, kind }) =>
      kind === 'folder' ? filesIn(tree, joinPath(folder, name)) : [joinPath(folder, name)],
    );
}
