import { parentOf } from '../core/paths.js';
import { readDataFile, textOf } from '../source/read-data.js';
import type { VersionSource } from './site.js';

/** The name that the repository gives its docs: a monorepo package's name, or its own. */
export function repositoryTitle({ tree, namedFolder, forge }: VersionSource): string | undefined {
  const packageName = (folder: string): string | undefined =>
    textOf(readDataFile(tree, folder, ['package.json'], () => undefined)?.values.name);

  for (let folder = parentOf(namedFolder); folder !== ''; folder = parentOf(folder)) {
    const name = packageName(folder);
    // A package that only builds the docs does not say what they are about.
    if (name !== undefined && !/(?:^|\/)(?:docs?|documentation|website|site)$/.test(name)) return name;
  }
  return forge?.name ?? packageName('');
}
