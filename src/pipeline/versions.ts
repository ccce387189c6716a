import type { Version } from '../config/config.js';
import { error, formatPlace, notice, type Diagnostic, type Report } from '../core/diagnostic.js';
import { leavesRoot, parentOf, joinPath } from '../core/paths.js';
import { DiskTree } from '../repository/disk-tree.js';
import { GitTree, resolveCommit } from '../repository/git-tree.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { VersionSource } from '../site/site.js';
import { discoverFiles } from '../source/discover.js';
import { findOtherGenerators } from '../source/other-generators.js';
import type { Setup } from './setup.js';

const FAULTS_SHOWN = 3;

export interface Versions {
  sources: VersionSource[];
  /** Call once the Site is built. */
  reportOldFaults(): void;
}

/** Finds the files of the working tree and of each old version. Undefined if a version cannot be found. */
export function discoverVersions(setup: Setup, report: Report): Versions | undefined {
  const { versions } = setup.loaded.config;
  const oldFaults = new Map<number, Diagnostic[]>();
  const wanted: Version[] = versions.length > 0 ? versions : [{ label: '', path: '' }];
  const sources = wanted.map((version, index) => {
    if (version.ref === undefined) return discoverVersion(setup, version, new DiskTree(setup.repository.root), report);
    const tree = openRef(setup, version.ref, index, report);
    const faults: Diagnostic[] = [];
    oldFaults.set(index, faults);
    return tree && discoverVersion(setup, version, tree, (fault) => fault.severity !== 'notice' && faults.push(fault));
  });
  if (!sources.every((source) => source !== undefined)) return undefined;

  const reportOldFaults = (): void => {
    for (const [index, faults] of oldFaults) {
      if (faults.length === 0) continue;
      const first = faults.slice(0, FAULTS_SHOWN).map((fault) => `\n  ${formatPlace(fault)}: ${fault.message}`);
      const message = `Version "${wanted[index]?.label}" has faults (${faults.length}) that do not fail the build, since it is in the past. A page with an error is left out.`;
      report(notice('version-faults', message + first.join(''), setup.loaded.placeOf('versions', index, 'ref')));
    }
  };
  return { sources, reportOldFaults };
}

function openRef(
  { repository, loaded, sourceFolder }: Setup,
  ref: string,
  index: number,
  report: Report,
): SourceTree | undefined {
  const place = loaded.placeOf('versions', index, 'ref');
  const commit = repository.history === 'none' ? undefined : resolveCommit(repository.root, ref);
  if (commit === undefined) {
    const message = `The git ref "${ref}" is not in this clone. Check its name; in a workflow, give actions/checkout "fetch-depth: 0", which fetches every tag and branch.`;
    report(error('version-ref', message, place));
    return undefined;
  }
  const tree = new GitTree(repository.root, commit);
  if (tree.kind(sourceFolder) === 'folder') return tree;
  report(
    error('version-ref', `There is no folder "${sourceFolder}" at "${ref}". Name a ref that has the docs.`, place),
  );
  return undefined;
}

function discoverVersion(setup: Setup, version: Version, tree: SourceTree, report: Report): VersionSource {
  const { sourceFolder, publicFolder, loaded, repository } = setup;
  const publicLocation = leavesRoot(publicFolder)
    ? { tree: new DiskTree(setup.locations.publicFolder), folder: '' }
    : { tree, folder: publicFolder };
  const files = discoverFiles({ tree, sourceFolder, publicFolder, publicLocation }, setup.rules, report);
  tree.prefetch?.([...files.markdown, ...files.publicFiles.map(({ file }) => file)]);
  const wantsReadme = loaded.config.front_page.type === 'readme';
  const readme = wantsReadme ? findReadme(tree, sourceFolder) : undefined;
  if (wantsReadme && readme === undefined) {
    report(
      error(
        'front-page-readme',
        'The repository has no README.md to be the front page. Add one, or choose another "type".',
        loaded.placeOf('front_page', 'type'),
      ),
    );
  }
  return {
    ...version,
    tree,
    sourceFolder,
    publicFolder,
    files,
    readme,
    generators: findOtherGenerators(tree, sourceFolder, report),
    forge: repository.forge(loaded.config.site.repository, version.ref),
    report,
  };
}

/** The nearest README above the source: a monorepo package's own, or else the repository's. */
function findReadme(tree: SourceTree, sourceFolder: string): string | undefined {
  for (let folder = parentOf(sourceFolder); ; folder = parentOf(folder)) {
    const isPackage =
      folder === '' ||
      tree.list(folder).some(({ name }) => /^(?:package\.json|pyproject\.toml|Cargo\.toml|go\.mod)$/.test(name));
    const entry =
      isPackage &&
      tree.list(folder).find(({ name, kind }) => kind === 'file' && /^readme\.(?:md|markdown)$/i.test(name));
    if (entry) return joinPath(folder, entry.name);
    if (folder === '') return undefined;
  }
}
