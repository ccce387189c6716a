export type EntryKind = 'file' | 'folder' | 'symlink' | 'other';

export interface TreeEntry {
  /** In Unicode NFC, however it is stored. */
  name: string;
  kind: EntryKind;
  /** Another entry has the same name in another Unicode form, and cannot be reached. */
  hasTwin?: boolean;
}

/** Plain data from which a worker opens the same tree. `root` is absolute. */
export type TreeOrigin = ({ kind: 'disk' } | { kind: 'git'; commit: string }) & {
  root: string;
  followsSymlinks?: boolean;
};

/**
 * A read-only tree of files. Paths are relative, with `/` between segments, and match in exact case on every
 * system. Nothing outside the root or behind a symlink exists.
 */
export interface SourceTree {
  readonly origin: TreeOrigin;
  /** A folder's own entries, sorted by code unit. Empty if there is no such folder; throws if it is unreadable. */
  list(folder: string): readonly TreeEntry[];
  kind(path: string): EntryKind | undefined;
  /** In bytes. Throws like `read`. */
  size(path: string): number;
  /** Throws a DiagnosticError if the path is no file or cannot be read. */
  read(path: string): Buffer;
  /** The first few hundred bytes, or more. Throws like `read`. */
  head(path: string): Buffer;
  /** What a symlink holds, with `/` between segments. Undefined for anything else. */
  linkTarget(path: string): string | undefined;
  /** Where a path leads, in a tree that follows symlinks. */
  realPath?(path: string): string;
  /** Whether git has the file, or a file in the folder. False outside a repository. */
  isTracked(path: string): boolean;
  /** A hint that these files are about to be read, for a tree in which one trip for all is cheaper. */
  prefetch?(paths: readonly string[]): void;
}
