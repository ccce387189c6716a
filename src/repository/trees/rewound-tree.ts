import { join } from 'node:path';
import { foldersAbove, joinPath, pathWithin } from '../../core/paths.js';
import { DiskTree } from './disk-tree.js';
import type { FileChanges } from '../git/file-changes.js';
import { GitTree } from './git-tree.js';
import type { EntryKind, SourceTree, TreeEntry, TreeOrigin } from '../source-tree.js';

type Question = 'list' | 'kind' | 'size' | 'read' | 'head' | 'linkTarget';
type Answer<Name extends Question> = ReturnType<SourceTree[Name]>;

/**
 * The working tree with a change undone. What the change did not touch comes from the disk, so that submodules,
 * Git LFS files and generated pages are the same on both sides of a comparison.
 */
export class RewoundTree implements SourceTree {
  readonly origin: TreeOrigin;
  private readonly disk: DiskTree;
  private readonly git: GitTree;
  private readonly submodules: [folder: string, tree: GitTree][];
  private readonly touched: ReadonlySet<string>;
  private readonly touchedFolders: ReadonlySet<string>;

  constructor(root: string, commit: string, { touched, submodules }: FileChanges) {
    this.disk = new DiskTree(root);
    this.git = new GitTree(root, commit);
    this.submodules = [...submodules].map(([folder, earlier]) => [folder, new GitTree(join(root, folder), earlier)]);
    this.origin = this.git.origin;
    this.touched = touched;
    this.touchedFolders = new Set([...touched].flatMap((path) => ['', ...foldersAbove(path)]));
  }

  list(folder: string): readonly TreeEntry[] {
    if (!this.touchedFolders.has(folder)) return this.ask('list', folder);
    const either = [...this.askGit('list', folder), ...this.disk.list(folder)];
    return [...new Map(either.map((entry) => [entry.name, entry])).values()]
      .flatMap((entry) => {
        const kind = this.kind(joinPath(folder, entry.name));
        return kind ? { ...entry, kind } : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  kind(path: string): EntryKind | undefined {
    if (!this.touchedFolders.has(path)) return this.ask('kind', path);
    return this.askGit('kind', path) ?? (this.list(path).length > 0 ? 'folder' : undefined);
  }

  size(path: string): number {
    return this.ask('size', path);
  }

  read(path: string): Buffer {
    return this.ask('read', path);
  }

  head(path: string): Buffer {
    return this.ask('head', path);
  }

  linkTarget(path: string): string | undefined {
    return this.touchedFolders.has(path) ? this.askGit('linkTarget', path) : this.ask('linkTarget', path);
  }

  isTracked(path: string): boolean {
    return this.git.isTracked(path);
  }

  prefetch(paths: readonly string[]): void {
    const touched = paths.filter((path) => this.touched.has(path));
    this.git.prefetch(touched);
    for (const [folder, tree] of this.submodules)
      tree.prefetch(touched.flatMap((path) => pathWithin(folder, path) ?? []));
  }

  /** Git answers for what the change touched, and the disk for the rest. */
  private ask<Name extends Question>(question: Name, path: string): Answer<Name> {
    return this.touched.has(path.normalize())
      ? this.askGit(question, path)
      : (this.disk[question](path) as Answer<Name>);
  }

  private askGit<Name extends Question>(question: Name, path: string): Answer<Name> {
    const [folder, tree] = this.submodules.find(([top]) => pathWithin(top, path) !== undefined) ?? ['', this.git];
    return tree[question](pathWithin(folder, path) ?? path) as Answer<Name>;
  }
}
