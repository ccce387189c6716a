import type { Report } from '../../core/diagnostic.js';
import { readSettings, type Settings } from '../../importers/read-settings.js';
import { pathFrom } from '../../repository/disk-paths.js';
import type { SourceTree } from '../../repository/source-tree.js';
import type { Workspace } from './workspace.js';

/** The settings in the working tree, or as they were at a commit. */
export function readSettingsIn(
  tree: SourceTree,
  workspace: Workspace,
  report: Report,
  siteUrl?: string,
): Promise<Settings> {
  const { repository, sourceFolder, configFile, cacheFolder, environment, isWholeRepository } = workspace;
  const input = { tree, sourceFolder, configFile, siteUrl, cacheFolder, environment, imports: !isWholeRepository };
  if (configFile === undefined || tree.origin.kind === 'disk') return readSettings(input, report);
  // A config that the commit lacks is outside the repository, or newer. Today's then stands in.
  const committed = pathFrom(repository.root, configFile).normalize();
  const readConfigFile = tree.kind(committed) === 'file' ? (): Buffer => tree.read(committed) : undefined;
  return readSettings({ ...input, readConfigFile }, report);
}
