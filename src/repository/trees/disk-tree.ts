import {
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { sep } from 'node:path';
import { DiagnosticError, error } from '../../core/diagnostic.js';
import { foldersAbove, LONGEST_PATH, nameOf, parentOf } from '../../core/paths.js';
import { messageOf, systemCodeOf } from '../../core/thrown.js';
import { gitBytes } from '../git/git.js';
import type { EntryKind, SourceTree, TreeEntry, TreeOrigin } from '../source-tree.js';

const HEAD_BYTES = 512;

interface DiskEntry extends TreeEntry {
  absolutePath: string;
}

/** A folder on disk. Each listing is read once, so open a new tree to see new files. */
export class DiskTree implements SourceTree {
  readonly origin: TreeOrigin;
  private readonly listings = new Map<string, Map<string, DiskEntry>>();
  private tracked: Set<string> | undefined;

  constructor(root: string) {
    this.origin = { kind: 'disk', root };
  }

  list(folder: string): readonly TreeEntry[] {
    return [...this.listing(folder).values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  kind(path: string): EntryKind | undefined {
    return this.entry(path)?.kind;
  }

  size(path: string): number {
    return this.withFile(path, (absolutePath) => statSync(absolutePath).size);
  }

  read(path: string): Buffer {
    return this.withFile(path, (absolutePath) => readFileSync(absolutePath));
  }

  head(path: string): Buffer {
    return this.withFile(path, readHead);
  }

  linkTarget(path: string): string | undefined {
    const entry = this.entry(path);
    return entry?.kind === 'symlink' ? readlinkSync(entry.absolutePath).replaceAll(sep, '/') : undefined;
  }

  isTracked(path: string): boolean {
    this.tracked ??= trackedPaths(this.origin.root);
    return this.tracked.has(path);
  }

  // Paths are found through listings and never handed to the system, so `..` and symlinks lead nowhere.
  private entry(path: string): DiskEntry | undefined {
    if (path === '') return { name: '', kind: 'folder', absolutePath: this.origin.root };
    if (path.length > LONGEST_PATH) return undefined;
    return this.listing(parentOf(path)).get(nameOf(path).normalize());
  }

  private listing(folder: string): Map<string, DiskEntry> {
    let listing = this.listings.get(folder);
    if (!listing) {
      const entry = this.entry(folder);
      listing = entry?.kind === 'folder' ? this.readFolder(folder, entry.absolutePath) : new Map<string, DiskEntry>();
      this.listings.set(folder, listing);
    }
    return listing;
  }

  private readFolder(folder: string, absolutePath: string): Map<string, DiskEntry> {
    const listing = new Map<string, DiskEntry>();
    try {
      for (const found of readdirSync(absolutePath, { withFileTypes: true })) {
        const name = found.name.normalize();
        const own = absolutePath + sep + found.name;
        const twin = listing.get(name);
        // Of two spellings the composed one counts, whichever the system lists first.
        if (twin && found.name !== name) twin.hasTwin = true;
        else listing.set(name, { name, kind: kindOf(found, own), absolutePath: own, hasTwin: twin !== undefined });
      }
    } catch (thrown) {
      if (systemCodeOf(thrown) !== 'ENOENT') throw this.unreadable(folder, thrown);
    }
    return listing;
  }

  private withFile<T>(path: string, use: (absolutePath: string) => T): T {
    const entry = this.entry(path);
    if (entry?.kind !== 'file') throw this.unreadable(path, 'it is not a file');
    try {
      return use(entry.absolutePath);
    } catch (thrown) {
      throw this.unreadable(path, thrown);
    }
  }

  private unreadable(path: string, cause: unknown): DiagnosticError {
    const reason = messageOf(cause).replace(/, \w+ '.*$/s, '');
    const message = `This cannot be read (${reason}). Check that it exists and that its permissions allow reading.`;
    return new DiagnosticError(error('file-unreadable', message, { file: this.origin.root + sep + path }));
  }
}

function readHead(absolutePath: string): Buffer {
  const descriptor = openSync(absolutePath, 'r');
  try {
    const head = Buffer.allocUnsafe(HEAD_BYTES);
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function kindOf(entry: Dirent, absolutePath: string): EntryKind {
  // A listing on Windows calls every reparse point a symlink, OneDrive's files among them.
  const found = entry.isSymbolicLink() ? (lstatSync(absolutePath, { throwIfNoEntry: false }) ?? entry) : entry;
  if (found.isFile()) return 'file';
  if (found.isDirectory()) return 'folder';
  return found.isSymbolicLink() ? 'symlink' : 'other';
}

export function trackedPaths(root: string): Set<string> {
  const files = gitBytes(root, ['ls-files', '-z'])?.toString().normalize().split('\0') ?? [];
  const paths = new Set(files);
  for (const file of files) for (const folder of foldersAbove(file)) paths.add(folder);
  return paths;
}
