import { join, resolve } from 'node:path';
import type { Locations } from '../config/options/locations.js';
import { foldersAbove, joinPath, leavesRoot, nameOf, parentOf, pathWithin } from '../core/paths.js';
import { possibleConfigs } from '../importers/find-config.js';
import type { Diagnostics } from '../output/diagnostics.js';
import type { Setup } from '../pipeline/setup.js';
import type { Site, SiteVersion } from '../site/site.js';
import { realFileOf } from '../site/versions/dates.js';
import { pathsOf } from '../source/reads.js';

/** A change to one of these means a new config or theme. With no `setup`, it may mend what stopped one. */
export function settingsPaths(
  { source, theme, config, working, cwd }: Locations,
  diagnostics: Diagnostics,
  setup: Setup | undefined,
): string[] {
  const own = join(source, '.zeropress');
  // A source at the root shares its folder with the working files, which a build beside this one rewrites.
  const ownSettings = own === working ? ['config.json', 'data', 'translations'].map((name) => join(own, name)) : [own];
  const imported = setup?.imported ? [setup.imported.layer.file, ...setup.imported.dependsOn] : [];
  const inRepository = [...imported, ...(setup ? possibleConfigs(setup.workspace.sourceFolder) : [])].filter(
    (file) => !leavesRoot(file),
  );
  const faulty = setup
    ? []
    : diagnostics
        .sorted()
        .flatMap(({ file, line }) => (file === undefined || line === undefined ? [] : resolve(cwd, file)));
  return [...ownSettings, theme, config, ...faulty, ...inRepository.map((file) => join(diagnostics.root, file))].filter(
    (path) => path !== undefined,
  );
}

/** The site's further folders, and what it reads or looks for outside its folders. */
export function sitePaths({ versions, soughtFiles }: Site, root: string): string[] {
  const inWorkingTree = versions.filter(({ ref }) => ref === undefined);
  const folders = inWorkingTree.flatMap((version) => [
    ...version.mounts.filter(({ ownTree }) => !ownTree).map(({ folder }) => folder),
    ...linkTargets(version),
  ]);
  const files = new Set(soughtFiles);
  const listed = new Set<string>();
  for (const version of inWorkingTree) {
    for (const file of [...version.copies.keys(), ...version.contents.keys()]) files.add(realFileOf(version, file));
    for (const path of version.reference?.paths ?? [])
      (version.tree.kind(path) === 'folder' ? listed : files).add(path);
    for (const { document } of version.contents.values()) {
      for (const path of pathsOf(document.summary.reads, 'file')) files.add(path);
      for (const path of pathsOf(document.summary.reads, 'folder')) listed.add(path);
    }
  }
  // A link to a folder of the repository needs no watch on all that it holds.
  const isWorthWatching = (file: string): boolean =>
    !leavesRoot(file) &&
    inWorkingTree[0]?.tree.kind(file) !== 'folder' &&
    folders.every((folder) => pathWithin(folder, file) === undefined);
  return [...folders, ...[...listed].filter((folder) => !leavesRoot(folder)), ...[...files].filter(isWorthWatching)]
    .filter((path) => !path.includes('\0'))
    .map((path) => join(root, path));
}

/** The files and folders that the source's symlinks lead to. A draft or a new page there has no other watch. */
function linkTargets(version: SiteVersion): Set<string> {
  const { tree, files } = version;
  const found = tree.realPath ? [...files.pages.keys(), ...files.publicFiles.map(({ file }) => file)] : [];
  const paths = new Set(found.flatMap((file) => [file, ...foldersAbove(file)]));
  const isLink = (path: string): boolean =>
    tree.linkTarget(joinPath(realFileOf(version, parentOf(path)), nameOf(path))) !== undefined;
  return new Set([...paths].filter(isLink).map((path) => realFileOf(version, path)));
}
