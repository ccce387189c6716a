import { isAbsolute } from 'node:path';
import { joinPath, LONGEST_PATH, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import type { EntryKind, SourceTree, TreeEntry, TreeOrigin } from '../../repository/source-tree.js';
import { mayInclude } from './includable.js';

/** Folders that link to each other would otherwise multiply without end. */
const MOST_LINKS = 4;

interface Resolved {
  real: string;
  /** How many links led here. */
  links: number;
}

/** A tree in which a symlink is what it leads to. One that may not be followed stays a symlink. */
export class FollowingTree implements SourceTree {
  readonly origin: TreeOrigin;
  private readonly tree: SourceTree;
  private readonly known = new Map<string, Resolved>([['', { real: '', links: 0 }]]);

  constructor(tree: SourceTree) {
    this.tree = tree;
    this.origin = { ...tree.origin, followsSymlinks: true };
  }

  list(folder: string): readonly TreeEntry[] {
    return this.tree.list(this.realPath(folder)).map((entry) => {
      return { ...entry, kind: this.kind(joinPath(folder, entry.name)) ?? entry.kind };
    });
  }

  kind(path: string): EntryKind | undefined {
    const real = this.realPath(path);
    const kind = this.tree.kind(real);
    return kind !== undefined && real !== path && !this.mayReach(real) ? 'symlink' : kind;
  }

  size(path: string): number {
    return this.tree.size(this.readable(path));
  }

  read(path: string): Buffer {
    return this.tree.read(this.readable(path));
  }

  head(path: string): Buffer {
    return this.tree.head(this.readable(path));
  }

  linkTarget(path: string): string | undefined {
    return this.tree.linkTarget(path);
  }

  realPath(path: string): string {
    return path.length > LONGEST_PATH ? path : this.resolve(path).real;
  }

  isTracked(path: string): boolean {
    return this.tree.isTracked(this.realPath(path));
  }

  prefetch(paths: readonly string[]): void {
    this.tree.prefetch?.(paths.map((path) => this.realPath(path)));
  }

  /** The tree below refuses to read a path that is behind a link. */
  private readable(path: string): string {
    return this.kind(path) === 'file' ? this.realPath(path) : path;
  }

  /** A link gives a file a name that hides what it is, so one whose own name is hidden is never reached. */
  private mayReach(real: string): boolean {
    return mayInclude(this.tree, real) && !(nameOf(real).startsWith('.') && this.tree.kind(real) === 'file');
  }

  private resolve(path: string): Resolved {
    const known = this.known.get(path);
    if (known) return known;
    const parent = this.resolve(parentOf(path));
    const name = nameOf(path);
    const itself = { real: parent.real === '' ? name : `${parent.real}/${name}`, links: parent.links };
    // Known before it is followed, so that a circle of links ends here.
    this.known.set(path, itself);
    const followed = this.follow(itself) ?? itself;
    this.known.set(path, followed);
    return followed;
  }

  private follow(link: Resolved): Resolved | undefined {
    const written = link.links < MOST_LINKS ? this.tree.linkTarget(link.real) : undefined;
    if (written === undefined || isAbsolute(written)) return undefined;
    const { real } = this.resolve(joinPath(parentOf(link.real), written).normalize());
    const leadsUp = pathWithin(real, link.real) !== undefined;
    return leadsUp || this.tree.kind(real) === undefined ? undefined : { real, links: link.links + 1 };
  }
}
