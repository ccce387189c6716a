import { DiagnosticError, notice, type Diagnostic } from '../core/diagnostic.js';
import type { SourceTree } from '../repository/source-tree.js';
import { Environment } from './environment.js';
import { configsAround } from './find-config.js';
import { GENERATORS } from './generators.js';
import { readConfig } from './import-settings.js';

/** With no source named, `docs` is built even where the project's real site is another folder. This says so. */
export async function otherSiteNotice(
  tree: SourceTree,
  sourceFolder: string,
  displayPath: (file: string) => string,
  cacheFolder?: string,
): Promise<Diagnostic | undefined> {
  for (const found of configsAround(tree, sourceFolder)) {
    const source = await readConfig(tree, found, {
      report: () => undefined,
      environment: new Environment(),
      cacheFolder,
    }).then(
      (imported) => imported?.source,
      (thrown: unknown) => {
        if (thrown instanceof DiagnosticError) return found.folder;
        throw thrown;
      },
    );
    if (source === undefined || source === sourceFolder || tree.kind(source) !== 'folder') continue;
    const message =
      `No source was named, so "${displayPath(sourceFolder)}" was built, which is not this ${GENERATORS[found.name].label} site. ` +
      `To publish that site with its addresses and its navigation, set the source to "${displayPath(source) || '.'}".`;
    return notice('import-other-site', message, { file: found.file });
  }
  return undefined;
}
