import { joinPath } from '../core/paths.js';
import type { SitePaths } from '../site/site.js';
import { DIAGRAM_FOLDER } from '../site/well-known-paths.js';
import { filesForDiagrams, readDiagramFile } from './diagram-files.js';
import type { Emitter } from './emitter.js';

/** Mermaid's browser files, for the kinds of diagram that the site has. */
export const diagrams: Emitter = {
  kind: 'asset',
  paths: (site) => neededFiles(site).map((file) => joinPath(DIAGRAM_FOLDER, file)),
  files: ({ site }) =>
    neededFiles(site).map((file) => ({ path: joinPath(DIAGRAM_FOLDER, file), render: () => readDiagramFile(file) })),
};

function neededFiles(site: SitePaths): string[] {
  if (!site.features.diagrams) return [];
  const contents = site.versions.flatMap((version) => [...version.contents.values()]);
  return filesForDiagrams(new Set(contents.flatMap(({ document }) => document.summary.diagramKinds)));
}
