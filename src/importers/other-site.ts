import { DiagnosticError, notice, type Diagnostic, type Report } from '../core/diagnostic.js';
import type { SourceTree } from '../repository/source-tree.js';
import { configsAround, type FoundConfig } from './find-config.js';
import { GENERATORS } from './generators.js';
import { findPagesFolder } from './import-settings.js';

/** A generator's site that is near the source folder, and is not it. */
export interface OtherSite extends FoundConfig {
  source: string;
}

/** `report` is told of each config on the way that names a missing folder. */
export async function findOtherSite(
  tree: SourceTree,
  sourceFolder: string,
  report: Report,
  cacheFolder?: string,
): Promise<OtherSite | undefined> {
  for (const found of configsAround(tree, sourceFolder)) {
    const source = await findPagesFolder(tree, found, report, cacheFolder).catch((thrown: unknown) => {
      // Its fault is said once its project is the source.
      if (thrown instanceof DiagnosticError) return found.folder;
      throw thrown;
    });
    if (source !== undefined && source !== sourceFolder) return { ...found, source };
  }
  return undefined;
}

/** With no source named, `docs` is built even where the project's real site is another folder. This says so. */
export function otherSiteNotice(
  { name, file, source }: OtherSite,
  sourceFolder: string,
  displayPath: (file: string) => string,
): Diagnostic {
  const message =
    `No source was named, so "${displayPath(sourceFolder)}" was built, which is not this ${GENERATORS[name].label} site. ` +
    `To publish that site with its addresses and its navigation, set the source to "${displayPath(source) || '.'}".`;
  return notice('import-other-site', message, { file });
}
