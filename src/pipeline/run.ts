import { join } from 'node:path';
import { checkOptions } from '../config/options/check-options.js';
import { checkLocations, locate, workingDirectory } from '../config/options/locations.js';
import type { BuildOptions } from '../config/options/options.js';
import type { Diagnostic } from '../core/diagnostic.js';
import { isMarkdown, joinPath } from '../core/paths.js';
import { DocumentStore } from '../documents/document-store.js';
import { Diagnostics } from '../output/diagnostics.js';
import type { Run } from '../output/finish-run.js';
import { isFolder, pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { findRepository } from '../repository/find-repository.js';

/**
 * Checks the options and finds the folders. After an error in `diagnostics`, nothing may be read or written.
 * `overrides` beat the options, and `store` is an earlier run's.
 */
export async function startRun(
  given: unknown,
  overrides: (options: BuildOptions) => BuildOptions,
  store?: DocumentStore,
): Promise<Run> {
  const started = Date.now();
  const faults: Diagnostic[] = [];
  const checked = checkOptions(given, (fault) => faults.push(fault));
  const options = { ...checked, ...overrides(checked) };
  const diagnostics = new Diagnostics(workingDirectory(options));
  faults.forEach(diagnostics.report);
  const locations = locate({ ...options, source: await diagnostics.attempt(() => sourceOf(options, diagnostics)) });
  if (diagnostics.errors === 0) checkLocations(locations, diagnostics.report);
  store ??= new DocumentStore(cacheFolderOf(options), options);
  return { started, options, locations, diagnostics, store };
}

export function cacheFolderOf(options: BuildOptions): string | undefined {
  return options.cache === false ? undefined : join(workingDirectory(options), '.zeropress', 'cache');
}

/** The source that was named, the repository's root, `docs`, or the folder that a generator's config names. */
export async function sourceOf(options: BuildOptions, diagnostics?: Diagnostics): Promise<string | undefined> {
  const cwd = workingDirectory(options);
  if (options.source || (!options.wholeRepository && isMeantAsSource(join(cwd, 'docs'), options)))
    return options.source;
  const { root } = findRepository(cwd, cwd, options.env ?? process.env);
  if (options.wholeRepository) return root;
  if (diagnostics) diagnostics.root = root;
  const { findSource } = await import('../importers/find-source.js');
  const report = diagnostics?.report ?? (() => undefined);
  const found = await findSource(new DiskTree(root), pathFrom(root, cwd).normalize(), report, cacheFolderOf(options));
  return found === undefined ? undefined : join(root, found);
}

/** A `docs` with no Markdown and no config of ours is often what another generator has built. */
function isMeantAsSource(folder: string, { config }: BuildOptions): boolean {
  if (!isFolder(folder)) return false;
  const tree = new DiskTree(folder);
  const holdsMarkdown = (path: string): boolean =>
    tree.list(path).some(({ name, kind }) => kind !== 'folder' && isMarkdown(name)) ||
    tree.list(path).some(({ name, kind }) => kind === 'folder' && holdsMarkdown(joinPath(path, name)));
  return Boolean(config) || tree.kind('.zeropress') === 'folder' || holdsMarkdown('');
}
