import { DiagnosticError, error, type Report } from '../core/diagnostic.js';
import { FINGERPRINT, VERSION } from '../core/generated/build-info.js';
import { hashOf } from '../core/hash.js';
import { formatBytes, LIMITS } from '../core/limits.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { SourceTree } from '../repository/source-tree.js';
import { mayInclude } from '../source/publication/includable.js';
import type { Publication } from '../source/publication/publication.js';
import type { SiteOptions } from '../config/options/options.js';
import { DocumentCache } from './cache.js';
import { parseAll } from './parse-all.js';
import type { ParseTask } from './parse-batch.js';
import { Shelf } from './shelf.js';
import { StoredDocument } from './stored-document.js';

/** The pages of one version. */
export interface PageSource {
  tree: SourceTree;
  files: string[];
  publication: Publication;
  report: Report;
}

/** The last Document of each file of one version, and the options that made them. */
interface Known {
  salt: string;
  entries: Map<string, Entry>;
}

interface Entry {
  key: string;
  document: StoredDocument;
}

/** Source files to Documents: from this process's earlier work, from the cache, or by parsing. */
export class DocumentStore {
  /** How many Documents the last round did not have to parse. */
  reused = 0;
  private readonly shelf = new Shelf();
  private readonly cache: DocumentCache | undefined;
  private readonly settings: Pick<SiteOptions, 'workers' | 'onProgress'>;
  /** By tree and folder. Versions and rebuilds share what has not changed. */
  private readonly known = new Map<string, Known>();
  private isChanged: (file: string) => boolean = () => true;

  constructor(cacheFolder: string | undefined, settings: Pick<SiteOptions, 'workers' | 'onProgress'>) {
    this.cache = cacheFolder === undefined ? undefined : new DocumentCache(cacheFolder, this.shelf);
    this.settings = settings;
  }

  /** Starts a round of loading in which only the files that `isChanged` names are read again. */
  startRound(isChanged: (file: string) => boolean): void {
    this.isChanged = isChanged;
    this.reused = 0;
  }

  async load(source: PageSource, options: MarkdownOptions): Promise<Map<string, StoredDocument>> {
    const { tree, files, publication, report } = source;
    const salt = hashOf(JSON.stringify([VERSION, FINGERPRINT, options]));
    const scope = JSON.stringify([tree.origin, options.sourceFolder]);
    const known = this.known.get(scope);
    const before = known?.salt === salt ? known.entries : undefined;
    const isUnchanged = (file: string): boolean =>
      tree.origin.kind === 'git' || !(this.isChanged(file) || this.isChanged(tree.realPath?.(file) ?? file));
    const entries = new Map<string, Entry>();
    const tasks = new Map<ParseTask, string>();
    const includeHashes = new Map<string, string | null>();
    const isCurrent = ({ document }: Entry): boolean =>
      document.summary.includes.every(({ path, hash }) => {
        if (!includeHashes.has(path)) includeHashes.set(path, hashOfFile(tree, path));
        return includeHashes.get(path) === hash;
      });

    for (const file of files) {
      const last = before?.get(file);
      if (last && isUnchanged(file) && isCurrent(last)) {
        entries.set(file, last);
        continue;
      }
      try {
        const bytes = readPage(tree, file);
        if (!publication.admitsText(file, bytes)) continue;
        const key = hashOf(salt, `${file}\0`, bytes);
        const found = this.find(file, key);
        if (found && isCurrent(found)) entries.set(file, found);
        else tasks.set({ file, bytes }, key);
      } catch (thrown) {
        if (!(thrown instanceof DiagnosticError)) throw thrown;
        report(thrown.diagnostic);
        publication.withhold(file, { kind: 'unpublished', reason: 'it cannot be read' });
      }
    }

    this.reused += entries.size;
    const onParsed = (task: ParseTask, encoded: Uint8Array): void => {
      entries.set(task.file, { key: tasks.get(task) ?? '', document: new StoredDocument(this.shelf.put(encoded)) });
      tasks.delete(task);
      this.settings.onProgress?.({ stage: 'read', done: entries.size, total: files.length });
    };
    await parseAll({ tasks: tasks.keys(), tree, options, workers: this.settings.workers, onParsed });

    this.known.set(scope, { salt, entries });
    // In the files' order, whichever thread finished first.
    const documents = new Map<string, StoredDocument>();
    for (const file of files) {
      const entry = entries.get(file);
      if (entry) documents.set(file, entry.document);
    }
    return documents;
  }

  saveCache(): void {
    for (const { entries } of this.known.values())
      for (const { key, document } of entries.values()) this.cache?.keep(key, document.encoded);
    this.cache?.save();
  }

  private find(file: string, key: string): Entry | undefined {
    for (const { entries } of this.known.values()) if (entries.get(file)?.key === key) return entries.get(file);
    const encoded = this.cache?.get(key);
    return encoded && { key, document: new StoredDocument(encoded) };
  }
}

function readPage(tree: SourceTree, file: string): Buffer {
  const size = tree.size(file);
  if (size <= LIMITS.pageBytes) return tree.read(file);
  const message = `This page is ${formatBytes(size)}, and the limit is ${formatBytes(LIMITS.pageBytes)}. Split it, or add it to "exclude".`;
  throw new DiagnosticError(error('page-too-large', message, { file }));
}

function hashOfFile(tree: SourceTree, path: string): string | null {
  try {
    return tree.kind(path) === 'file' && mayInclude(tree, path) && tree.size(path) <= LIMITS.includeBytes
      ? hashOf(tree.read(path))
      : null;
  } catch {
    return null;
  }
}
