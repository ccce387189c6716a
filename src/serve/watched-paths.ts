import { join, resolve } from 'node:path';
import type { Locations } from '../config/locations.js';
import { leavesRoot, pathWithin } from '../core/paths.js';
import { possibleConfigs } from '../importers/find-config.js';
import type { Diagnostics } from '../output/diagnostics.js';
import type { Setup } from '../pipeline/setup.js';
import type { Site } from '../site/site.js';
import { realFileOf } from '../site/versions/dates.js';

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
  const folders = inWorkingTree.flatMap(({ mounts }) =>
    mounts.filter(({ ownTree }) => !ownTree).map(({ folder }) => folder),
  );
  const files = new Set(soughtFiles);
  for (const version of inWorkingTree) {
    for (const file of [...version.copies.keys(), ...version.contents.keys()]) files.add(realFileOf(version, file));
    for (const { document } of version.contents.values())
      for (const { path } of document.summary.includes) files.add(path);
  }
  // A link to a folder of the repository needs no watch on all that it holds.
  const isWorthWatching = (file: string): boolean =>
    !leavesRoot(file) &&
    inWorkingTree[0]?.tree.kind(file) !== 'folder' &&
    folders.every((folder) => pathWithin(folder, file) === undefined);
  return [...folders, ...[...files].filter(isWorthWatching)]
    .filter((path) => !path.includes('\0'))
    .map((path) => join(root, path));
}
