import { hashOf } from '../core/hash.js';
import type { JsonObject, JsonValue } from '../core/json.js';
import { LIMITS } from '../core/limits.js';
import { isPrivatePath, joinPath } from '../core/paths.js';
import type { SourceTree } from '../repository/source-tree.js';
import { mayInclude } from './publication/includable.js';

/** One thing that a page read or looked for. The page's Document holds for as long as each `hash` does. */
export interface Read {
  kind: 'file' | 'folder' | 'fact' | 'symbols';
  /** A path from the repository's root, a fact's name, or a question to the reference. */
  name: string;
  /** The one entry of a fact that was read, such as one variable. */
  key?: string;
  /** The hash of what was read, or null if there was no such thing. */
  hash: string | null;
}

/** How to work out each fact about a site, by its name. */
export type FactSources = Record<string, () => JsonValue>;

/** What pages may ask about one version of the site. A fact is worked out when the first page asks for it. */
export class Facts {
  private readonly values = new Map<string, JsonValue | undefined>();
  private readonly hashes = new Map<string, string | null>();

  /** `findSymbols` answers a question to the reference, which may have to load a reader first. */
  constructor(
    private readonly compute: (name: string) => JsonValue | undefined = () => undefined,
    readonly findSymbols: (query: string) => Promise<unknown> = async () => ({ missing: 'There is no reference.' }),
  ) {}

  get(name: string, key?: string): JsonValue | undefined {
    if (!this.values.has(name)) this.values.set(name, this.compute(name));
    const value = this.values.get(name);
    if (key === undefined) return value;
    return Object.hasOwn(Object(value) as object, key) ? (value as JsonObject)[key] : undefined;
  }

  hashOf(name: string, key?: string): string | null {
    const id = idOf({ kind: 'fact', name, key });
    if (!this.hashes.has(id)) {
      const value = this.get(name, key);
      this.hashes.set(id, value === undefined ? null : hashOf(JSON.stringify(value)));
    }
    return this.hashes.get(id) ?? null;
  }
}

/** A page reads all else than its own text through this, which lists it. */
export class PageReads {
  private readonly reads = new Map<string, Read>();

  constructor(
    private readonly tree: SourceTree,
    private readonly facts: Facts,
  ) {}

  list(): Read[] {
    return [...this.reads.values()];
  }

  /** A fact about the site, or one entry of it. Other pages get the same value, so do not change it. */
  fact(name: string, key?: string): JsonValue | undefined {
    this.add({ kind: 'fact', name, key, hash: this.facts.hashOf(name, key) });
    return this.facts.get(name, key);
  }

  /** What the reference answers to a question, which is a SymbolQuery as JSON. */
  async symbols(query: string): Promise<unknown> {
    const answer = await this.facts.findSymbols(query);
    this.add({ kind: 'symbols', name: query, hash: hashOf(JSON.stringify(answer)) });
    return answer;
  }

  /** The files below a folder, as paths from it, without hidden paths and dependencies. */
  filesBelow(folder: string): string[] {
    this.add({ kind: 'folder', name: folder, hash: hashOfFolder(this.tree, folder) });
    return this.tree.list(folder).flatMap(({ name, kind }) => {
      if (isPrivatePath(name)) return [];
      return kind === 'folder' ? this.filesBelow(joinPath(folder, name)).map((path) => `${name}/${path}`) : name;
    });
  }

  /** Lists a file with the bytes that were read, or with none if it was absent or refused. */
  noteFile(path: string, bytes?: Uint8Array): void {
    this.add({ kind: 'file', name: path, hash: bytes ? hashOf(bytes) : null });
  }

  private add(read: Read): void {
    this.reads.set(idOf(read), read);
  }
}

/** Returns a test of whether a page's reads would give the same today. What many pages read is looked at once. */
export function stillHold(tree: SourceTree, facts: Facts): (reads: Read[]) => Promise<boolean> {
  const hashes = new Map<string, string | null>();
  const hashNow = async ({ kind, name, key }: Read): Promise<string | null> => {
    if (kind === 'symbols') return hashOf(JSON.stringify(await facts.findSymbols(name)));
    if (kind === 'fact') return facts.hashOf(name, key);
    return kind === 'file' ? hashOfFile(tree, name) : hashOfFolder(tree, name);
  };
  return async (reads) => {
    for (const read of reads) {
      const id = idOf(read);
      if (!hashes.has(id)) hashes.set(id, await hashNow(read));
      if (hashes.get(id) !== read.hash) return false;
    }
    return true;
  };
}

export function pathsOf(reads: Read[], wanted: 'file' | 'folder'): string[] {
  return reads.flatMap(({ kind, name }) => (kind === wanted ? name : []));
}

export function idOf({ kind, name, key }: Omit<Read, 'hash'>): string {
  return JSON.stringify([kind, name, key]);
}

function hashOfFile(tree: SourceTree, path: string): string | null {
  try {
    const isReadable = tree.kind(path) === 'file' && mayInclude(tree, path) && tree.size(path) <= LIMITS.includeBytes;
    return isReadable ? hashOf(tree.read(path)) : null;
  } catch {
    return null;
  }
}

function hashOfFolder(tree: SourceTree, folder: string): string | null {
  try {
    return hashOf(JSON.stringify(tree.list(folder)));
  } catch {
    return null;
  }
}
