import { join, resolve } from 'node:path';
import { withConfiguredSeverities } from '../checks/severities.js';
import { formatPlace, notice, type Diagnostic } from '../core/diagnostic.js';
import { joinPath, pathWithin } from '../core/paths.js';
import { Urls } from '../core/urls.js';
import { messageOf } from '../core/thrown.js';
import type { Changes } from '../output/build-report.js';
import { changesPage } from '../output/changes/changes-page.js';
import { apiChanges } from '../output/compare/api-changes.js';
import { compareFaults, isFault, type Faults } from '../output/compare/faults.js';
import { faultsAtGeneratedFiles } from '../output/compare/generated-targets.js';
import { lostAddresses } from '../output/compare/lost-addresses.js';
import { lostFromOldSite } from '../output/compare/old-site.js';
import { listsOf, pageChanges, removedAnchors, sidesOf } from '../output/compare/page-changes.js';
import { findSuccessors } from '../output/compare/successors.js';
import { urlsRemoved, type Loss } from '../output/compare/url-removed.js';
import { Diagnostics } from '../output/diagnostics.js';
import type { Run } from '../output/finish-run.js';
import { pathFrom } from '../repository/disk-paths.js';
import { openWorkingFolder } from '../output/working-folder.js';
import { baseCommit } from '../repository/git/base-commit.js';
import { fileChanges, type FileChanges } from '../repository/git/file-changes.js';
import type { SourceTree } from '../repository/source-tree.js';
import { RewoundTree } from '../repository/trees/rewound-tree.js';
import type { Site } from '../site/site.js';
import { readSettingsIn } from '../site/versions/settings-at.js';
import type { Workspace } from '../site/versions/workspace.js';
import type { Setup } from './setup.js';
import { runStages } from './stages.js';

interface Comparison {
  changes: Changes;
  losses: Loss[];
}

interface EarlierSite {
  /** The earlier site. It is absent if there was none, or if a fault keeps it from being read. */
  site?: Site;
  faults: Diagnostic[];
}

/** The stage for `since` and `old-site`: drops the faults that are old, and reports the addresses that are gone. */
export async function review(run: Run, setup: Setup, site: Site): Promise<Changes | undefined> {
  const { options, diagnostics, locations } = run;
  const { since, oldSite, env = process.env } = options;
  const commit = since ? baseCommit(setup.workspace.repository, since, env) : undefined;
  const { changes, losses = [] } = commit === undefined ? {} : await compareWith(commit, run, setup, site);

  const said = new Set(losses.flatMap(({ addresses }) => addresses));
  const fromOldSite = oldSite ? lostFromOldSite(site, resolve(locations.cwd, oldSite)) : [];
  const further = fromOldSite.filter(({ addresses }) => !addresses.some((address) => said.has(address)));
  urlsRemoved(site, [...losses, ...further]).forEach(site.report);
  return changes && { ...changes, faults: { ...changes.faults, new: diagnostics.sorted().filter(isFault).length } };
}

async function compareWith(commit: string, run: Run, setup: Setup, now: Site): Promise<Partial<Comparison>> {
  const { diagnostics, options } = run;
  const { root } = setup.workspace.repository;
  const files = fileChanges(root, commit, options.since !== 'auto');
  const tree = new RewoundTree(root, commit, files);
  const { site: before, faults } = await readEarlierSite(run, setup, tree, files);
  const [cause] = before ? [] : faults;
  if (cause) {
    const message = `The site cannot be read as it was at ${commit.slice(0, 12)}, so its pages and faults all count as new. ${formatPlace(cause)}: ${cause.message}`;
    diagnostics.report(notice('since-unreadable', message));
  }
  unknownSubmoduleNotices(now, files).forEach(diagnostics.report);

  const successors = findSuccessors(before, now, files.renames);
  const movedFiles = [...successors].map(([old, page]) => [old.content?.file ?? '', page.content.file] as const);
  const renames = [...files.renames, ...movedFiles]
    .filter(([from, to]) => from !== to)
    .map(([from, to]) => [diagnostics.displayPath(from), diagnostics.displayPath(to)] as const);
  const { old, mended } = compareFaults(
    faultsIn(tree, faults, run),
    faultsIn(now.current.tree, diagnostics.withSubjects(), run),
    new Map(renames),
  );
  const uncertain = new Set(faultsAtGeneratedFiles(now, [...old], files.touched));
  const hidden = new Set([...old].filter((fault) => fault.severity !== 'error' && !uncertain.has(fault)));
  diagnostics.revise((found) => (hidden.has(found) ? undefined : found));
  removedAnchors(successors).forEach(now.report);

  const sides = sidesOf(before, now, successors);
  const pages = pageChanges(sides, successors, files);
  const changes: Changes = {
    commit,
    ...listsOf(pages, now),
    api: apiChanges(before, now),
    file: null,
    faults: { new: 0, old: hidden.size, mended },
  };
  return {
    changes: { ...changes, file: saveChangesPage(changesPage(changes, pages, sides), run) },
    losses: before && lostAddresses(before, now, successors, files.renames),
  };
}

function saveChangesPage(html: string, { locations: { working }, diagnostics }: Run): string | null {
  try {
    openWorkingFolder(working)('changes.html', html);
    return join(working, 'changes.html');
  } catch (thrown) {
    const message = `The page of changes could not be written (${messageOf(thrown)}). The site itself is not affected.`;
    diagnostics.report(notice('working-files', message, { file: working }));
    return null;
  }
}

function unknownSubmoduleNotices({ current }: Site, { unknownSubmodules }: FileChanges): Diagnostic[] {
  const overlap = (a: string, b: string): boolean => (pathWithin(a, b) ?? pathWithin(b, a)) !== undefined;
  const message =
    'This submodule has changed, and its earlier files are not in the clone, so they are not compared. If it is still there, give actions/checkout "fetch-depth: 0".';
  return unknownSubmodules
    .filter((submodule) => current.mounts.some(({ folder }) => overlap(folder, submodule)))
    .map((file) => notice('since-unreadable', message, { file }));
}

function faultsIn(tree: SourceTree, found: Diagnostic[], { locations, diagnostics }: Run): Faults {
  const linesOf = new Map<string, string[]>();
  const lineOf = ({ file = '', line = 0 }: Diagnostic): string | undefined => {
    const path = pathFrom(diagnostics.root, resolve(locations.cwd, file));
    if (!linesOf.has(path)) linesOf.set(path, tree.kind(path) === 'file' ? String(tree.read(path)).split('\n') : []);
    return linesOf.get(path)?.[line - 1]?.trim();
  };
  return { found, lineOf };
}

/** Runs the stages over `tree` with the config that is in it, and with today's options, theme and site URL. */
async function readEarlierSite(today: Run, setup: Setup, tree: SourceTree, changes: FileChanges): Promise<EarlierSite> {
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
