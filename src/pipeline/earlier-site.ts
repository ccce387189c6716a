import { withConfiguredSeverities } from '../checks/severities.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { joinPath, pathWithin } from '../core/paths.js';
import { Urls } from '../core/urls.js';
import { Diagnostics } from '../output/diagnostics.js';
import { pathFrom } from '../repository/disk-paths.js';
import type { FileChanges } from '../repository/git/file-changes.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Site } from '../site/site.js';
import { readSettingsIn } from '../site/versions/settings-at.js';
import type { Workspace } from '../site/versions/workspace.js';
import type { Run } from './run.js';
import type { Setup } from './setup.js';
import { runStages } from './stages.js';

export interface EarlierSite {
  /** Absent if there was none, or if a fault keeps it from being read. */
  site?: Site;
  faults: Diagnostic[];
}

/** Runs the stages over `tree` with the config that is in it, and with today's options, theme and site URL. */
export async function readEarlierSite(
  today: Run,
  setup: Setup,
  tree: SourceTree,
  changes: FileChanges,
): Promise<EarlierSite> {
  const workspace = earlierWorkspace(setup.workspace, tree, changes);
  if (!workspace) return { faults: [] };
  const diagnostics = new Diagnostics(today.locations.cwd);
  const { report } = diagnostics;
  diagnostics.root = workspace.repository.root;

  const site = await diagnostics.attempt(async () => {
    const { loaded, imported, isReadable } = await readSettingsIn(tree, workspace, report, today.options.siteUrl);
    if (!isReadable) return undefined;
    diagnostics.adjustWith(withConfiguredSeverities(loaded, report));
    const isUntouched = ({ file = '' }: Diagnostic): boolean => !changes.touched.has(pathFrom(diagnostics.root, file));
    setup.themeFaults.filter(isUntouched).forEach(report);
    const urls = new Urls(setup.urls.absolute(setup.urls.base), loaded.config.routes.style);
    // Only the audit of translations finds faults in dates.
    const dates = today.options.audit && loaded.config.locales.length > 1 ? setup.dates : undefined;
    const { reused } = today.store;
    const outcome = await runStages(
      { ...today, diagnostics },
      { setup: { ...setup, workspace, loaded, imported, urls, dates } },
    );
    today.store.reused = reused;
    return outcome.site;
  });
  return { site, faults: diagnostics.withSubjects() };
}

/** The change may have renamed the source itself, or made it. */
function earlierWorkspace(today: Workspace, tree: SourceTree, { renames }: FileChanges): Workspace | undefined {
  const earlierName = (folder: string): string | undefined => {
    if (tree.kind(folder) === 'folder') return folder;
    for (const [from, to] of renames) {
      const rest = pathWithin(folder, to);
      if (rest !== undefined && from.endsWith(`/${rest}`)) return joinPath(from.slice(0, -rest.length));
    }
    return undefined;
  };
  const sourceFolder = earlierName(today.sourceFolder);
  if (sourceFolder === undefined) return undefined;
  const publicFolder = earlierName(today.publicFolder) ?? today.publicFolder;
  return { ...today, sourceFolder, publicFolder, earlierTree: tree };
}
