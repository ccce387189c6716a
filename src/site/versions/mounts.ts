import type { Config, Version } from '../../config/config.js';
import { error, warning, type Report } from '../../core/diagnostic.js';
import { joinPath, leavesRoot } from '../../core/paths.js';
import { DiskTree } from '../../repository/trees/disk-tree.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { absentSubmoduleAt } from '../../source/checkout-gaps.js';
import type { Mount } from '../../source/mounts.js';
import { loadFileRules } from '../../source/publication/file-rules.js';
import { mayInclude } from '../../source/publication/includable.js';
import type { SiteContext } from '../site.js';
import type { Workspace } from './workspace.js';

interface MountInput {
  workspace: Workspace;
  tree: SourceTree;
  version: Version;
  /** The version's own. */
  loaded: SiteContext['loaded'];
  /** Whether the further folders and the public folder are published with this version. */
  isWhole: boolean;
  report: Report;
}

/** Where each of a version's folders lies in the site. Its docs come first. */
export async function mountsOf(input: MountInput): Promise<[Mount, ...Mount[]]> {
  const { workspace, version, loaded, isWhole } = input;
  const { config } = loaded;
  const main =
    config.folders.find(({ type }) => type === 'docs') ??
    config.folders.find(({ source, type }) => source === '' && type === 'pages');
  const inRepository = (source: string): string => joinPath(workspace.sourceFolder, source);
  const docs: Mount = {
    folder: inRepository(version.source ?? main?.source ?? ''),
    path: main?.path ?? '',
    hasPages: true,
    copiesFiles: workspace.publicFolder === workspace.sourceFolder && !workspace.isWholeRepository,
    isDocs: true,
    rules: main && (await loadFileRules(main)),
  };
  const mounts: [Mount, ...Mount[]] = [docs];
  const add = (mount: Mount, ...at: (string | number)[]): void => {
    if (isUsable(input, mount.folder, at)) mounts.push(mount);
  };
  if (!isUsable(input, docs.folder, version.source === undefined ? ['folders'] : ['versions'])) docs.folder = NOWHERE;
  for (const [code, source] of translationsOf(version, config)) {
    add({ ...docs, folder: inRepository(source), path: joinPath(code, docs.path) }, 'locales', code, 'source');
  }
  if (!isWhole) return mounts;

  if (workspace.publicFolder !== workspace.sourceFolder) mounts.push(publicMount(workspace));
  for (const [index, folder] of config.folders.entries()) {
    if (folder === main) continue;
    const { source, path, type } = folder;
    const rules = await loadFileRules(folder);
    add(
      { folder: inRepository(source), path, hasPages: type !== 'files', copiesFiles: true, isDocs: false, rules },
      'folders',
      index,
      'source',
    );
  }
  return mounts;
}

/** No file has this name, so a mount there is empty. */
export const NOWHERE = '\0';

function translationsOf(version: Version, { locales }: Config): [code: string, source: string][] {
  if (version.source !== undefined) return Object.entries(version.translations ?? {});
  return locales.flatMap(({ code, source }): [string, string][] => (source === undefined ? [] : [[code, source]]));
}

function publicMount({ publicFolder, publicOutside }: Workspace): Mount {
  const ownTree = publicOutside === undefined ? undefined : new DiskTree(publicOutside);
  return { folder: publicFolder, path: '', hasPages: false, copiesFiles: true, isDocs: false, ownTree };
}

function isUsable({ workspace, tree, loaded, report }: MountInput, folder: string, at: (string | number)[]): boolean {
  if (folder === workspace.sourceFolder) return true;
  const place = loaded.placeOf(...at);
  if (folder === '' || leavesRoot(folder) || !mayInclude(tree, folder)) {
    const message = `"${folder || '.'}" is the repository's root, lies outside it or is hidden from git, so it is not published. Name a folder inside the repository.`;
    // The other generator may fill it at build time, from somewhere that we cannot know.
    if (!loaded.isImported(...at)) report(error('config-file', message, place));
    else report(warning('config-ignored', message, place));
    return false;
  }
  if (tree.kind(folder) === 'folder' || absentSubmoduleAt(tree, folder)) return true;
  if (!loaded.isImported(...at))
    report(
      error('config-file', `There is no folder "${folder}" in the repository. Create it, or correct the path.`, place),
    );
  return false;
}
