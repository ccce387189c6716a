import { hashOf } from '../core/hash.js';
import { LIMITS } from '../core/limits.js';
import { isPrivatePath, joinPath, parentOf, pathWithin } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { mayInclude } from '../source/publication/includable.js';
import { holdsPrivateKey, isSecretPath } from '../source/publication/secrets.js';

type Question = 'kind' | 'read' | 'list';

/** A question about a path, and the hash of its answer. */
export type Observation = [question: Question, path: string, hash: string];

/** The part of a tree that a config may see. It remembers what was asked, which is all that the result depends on. */
export class TreeView {
  private readonly tree: SourceTree;
  private readonly configFolder: string;
  private readonly seen = new Map<string, Observation>();

  constructor(tree: SourceTree, configFile: string) {
    this.tree = tree;
    this.configFolder = parentOf(configFile);
  }

  get observations(): Observation[] {
    return [...this.seen.values()];
  }

  get filesRead(): string[] {
    return this.observations.flatMap(([question, path]) => (question === 'read' ? path : []));
  }

  kind(path: string): 'file' | 'folder' | null {
    return this.observe('kind', path, this.visibleKind(path));
  }

  read(path: string): string | null {
    const isReadable = this.visibleKind(path) === 'file' && this.tree.size(path) <= LIMITS.dataFileBytes;
    return this.observe('read', path, isReadable ? new TextDecoder().decode(this.tree.read(path)) : null);
  }

  list(folder: string): { name: string; isFolder: boolean }[] | null {
    if (this.visibleKind(folder) !== 'folder') return this.observe('list', folder, null);
    const entries = this.tree.list(folder).flatMap(({ name }) => {
      const kind = this.visibleKind(joinPath(folder, name));
      return kind ? { name, isFolder: kind === 'folder' } : [];
    });
    return this.observe('list', folder, entries);
  }

  /** Whether an earlier evaluation would get the same answers now. */
  agreesWith(observations: Observation[]): boolean {
    return observations.every(([question, path, hash]) => hashOf(JSON.stringify(this[question](path))) === hash);
  }

  private visibleKind(path: string): 'file' | 'folder' | null {
    const kind = this.tree.kind(path);
    return (kind === 'file' || kind === 'folder') && this.isVisible(path) ? kind : null;
  }

  /** A config may lie in a hidden folder that git does not track yet. What lies there with it is not hidden from it. */
  private isVisible(path: string): boolean {
    if (mayInclude(this.tree, path)) return true;
    const beside = pathWithin(this.configFolder, path);
    if (beside === undefined || isPrivatePath(beside) || isSecretPath(path)) return false;
    return this.tree.kind(path) !== 'file' || !holdsPrivateKey(this.tree.head(path));
  }

  private observe<Result>(question: Question, path: string, result: Result): Result {
    this.seen.set(`${question} ${path}`, [question, path, hashOf(JSON.stringify(result))]);
    return result;
  }
}
