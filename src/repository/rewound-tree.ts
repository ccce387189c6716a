import { foldersAbove, joinPath } from '../core/paths.js';
import { DiskTree } from './disk-tree.js';
import { GitTree } from './git-tree.js';
import type { EntryKind, SourceTree, TreeEntry, TreeOrigin } from './source-tree.js';

/**
 * The working tree with a change undone. What the change did not touch comes from the disk, so that submodules,
 * Git LFS files and generated pages are the same on both sides of a comparison.
 */
export class RewoundTree implements SourceTree {
  readonly origin: TreeOrigin;
  private readonly disk: DiskTree;
  private readonly git: GitTree;
  private readonly touched: ReadonlySet<string>;
  private readonly touchedFolders: ReadonlySet<string>;

  constructor(root: string, commit: string, touched: ReadonlySet<string>) {
    this.disk = new DiskTree(root);
    this.git = new GitTree(root, commit);
    this.origin = this.git.origin;
    this.touched = touched;
    this.touchedFolders = new Set([...touched].flatMap((path) => ['', ...foldersAbove(path)]));
  }

  list(folder: string): readonly TreeEntry[] {
    if (!this.touchedFolders.has(folder)) return this.treeOf(folder).list(folder);
    const entries = new Map([...this.git.list(folder), ...this.disk.list(folder)].map((entry) => [entry.name, entry]));
    return [...entries.values()]
      .flatMap((entry) => {
        const kind = this.kind(joinPath(folder, entry.name));
        return kind ? { ...entry, kind } : [];
      })
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  kind(path: string): EntryKind | undefined {
    if (!this.touchedFolders.has(path)) return this.treeOf(path).kind(path);
    return this.git.kind(path) ?? (this.list(path).length > 0 ? 'folder' : undefined);
  }

  size(path: string): number {
    return this.treeOf(path).size(path);
  }

  read(path: string): Buffer {
    return this.treeOf(path).read(path);
  }

  head(path: string): Buffer {
    return this.treeOf(path).head(path);
  }

  linkTarget(path: string): string | undefined {
    return (this.touchedFolders.has(path) ? this.git : this.treeOf(path)).linkTarget(path);
  }

  isTracked(path: string): boolean {
    return this.git.isTracked(path);
  }

  prefetch(paths: readonly string[]): void {
    this.git.prefetch(paths.filter((path) => this.touched.has(path)));
  }

  private treeOf(path: string): SourceTree {
    return this.touched.has(path.normalize()) ? this.git : this.disk;
  }
}
