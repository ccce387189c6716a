import { DiagnosticError, error } from '../../core/diagnostic.js';
import { nameOf, parentOf } from '../../core/paths.js';
import { gitBytes, gitLines } from '../git/git.js';
import type { EntryKind, SourceTree, TreeEntry, TreeOrigin } from '../source-tree.js';

interface GitEntry extends TreeEntry {
  id: string;
}

/** By the first digits of the mode. A submodule is `other`. */
const KINDS: Record<string, EntryKind> = { '04': 'folder', '10': 'file', '12': 'symlink' };

/** The commit that a tag, a branch or a hash names, here or on `origin`. */
export function resolveCommit(root: string, ref: string): string | undefined {
  if (/^$|[\s\p{Cc}:]/u.test(ref)) return undefined;
  // On the standard input, nothing is an option.
  const input = `${ref}^{commit}\nrefs/remotes/origin/${ref}^{commit}\n`;
  const answers = gitLines(root, ['cat-file', '--batch-check=%(objectname)'], { input });
  return answers.find((answer) => /^[\da-f]+$/.test(answer));
}

/** The files of one commit, read from git's own store. */
export class GitTree implements SourceTree {
  readonly origin: TreeOrigin & { kind: 'git' };
  private listings: Map<string, Map<string, GitEntry>> | undefined;
  private readonly blobs = new Map<string, Buffer>();

  constructor(root: string, commit: string) {
    this.origin = { kind: 'git', root, commit };
  }

  list(folder: string): readonly TreeEntry[] {
    return [...(this.listing(folder)?.values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  kind(path: string): EntryKind | undefined {
    return path === '' ? 'folder' : this.entry(path)?.kind;
  }

  // Asking git for sizes with the listing would make a partial clone download every file of the commit.
  size(path: string): number {
    return this.read(path).length;
  }

  read(path: string): Buffer {
    this.prefetch([path]);
    const entry = this.entry(path);
    if (entry?.kind !== 'file') throw this.unreadable('it is not a file there', path);
    const blob = this.blobs.get(entry.id);
    if (!blob) throw this.unreadable('git does not have its content', path);
    return blob;
  }

  head(path: string): Buffer {
    return this.read(path);
  }

  linkTarget(path: string): string | undefined {
    const entry = this.entry(path);
    if (entry?.kind !== 'symlink') return undefined;
    return gitBytes(this.origin.root, ['cat-file', 'blob', entry.id])?.toString();
  }

  isTracked(path: string): boolean {
    return this.entry(path) !== undefined;
  }

  prefetch(paths: readonly string[]): void {
    const entries = paths.flatMap((path) => this.entry(path) ?? []);
    const ids = new Set(entries.filter(({ kind, id }) => kind === 'file' && !this.blobs.has(id)).map(({ id }) => id));
    if (ids.size === 0) return;
    const output = gitBytes(this.origin.root, ['cat-file', '--batch'], { input: `${[...ids].join('\n')}\n` });
    for (let at = 0; output && at < output.length;) {
      const start = output.indexOf('\n', at) + 1;
      const [id = '', type, size] = output.toString('latin1', at, start - 1).split(' ');
      if (type === 'blob') this.blobs.set(id, output.subarray(start, start + Number(size)));
      at = size === undefined ? start : start + Number(size) + 1;
    }
  }

  private entry(path: string): GitEntry | undefined {
    return this.listing(parentOf(path))?.get(nameOf(path).normalize());
  }

  private listing(folder: string): Map<string, GitEntry> | undefined {
    this.listings ??= this.readListings();
    return this.listings.get(folder.normalize());
  }

  private readListings(): Map<string, Map<string, GitEntry>> {
    const { root, commit } = this.origin;
    const output = gitBytes(root, ['ls-tree', '-r', '-t', '-z', '--full-tree', '--', commit]);
    if (!output) throw this.unreadable('git cannot list its files');
    const listings = new Map<string, Map<string, GitEntry>>();
    for (const [, mode = '', id = '', stored = ''] of output.toString().matchAll(/(\d\d)\d+ \w+ (\w+)\t([^\0]+)\0/g)) {
      const path = stored.normalize();
      const name = nameOf(path);
      if (name === '.' || name === '..') continue;
      const listing = listings.get(parentOf(path)) ?? new Map<string, GitEntry>();
      const twin = listing.get(name);
      // Of two spellings the composed one counts, as on disk.
      if (twin && stored !== path) twin.hasTwin = true;
      else listing.set(name, { name, kind: KINDS[mode] ?? 'other', id, hasTwin: twin !== undefined });
      listings.set(parentOf(path), listing);
    }
    return listings;
  }

  private unreadable(reason: string, file?: string): DiagnosticError {
    const message =
      `Reading from commit ${this.origin.commit.slice(0, 12)} failed: ${reason}. ` +
      'Fetch the whole repository: with actions/checkout, set "fetch-depth: 0".';
    return new DiagnosticError(error('git-unreadable', message, { file }));
  }
}
