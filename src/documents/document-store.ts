import type { SiteOptions } from '../config/options/options.js';
import { DiagnosticError, type Report } from '../core/diagnostic.js';
import { FINGERPRINT, VERSION } from '../core/generated/build-info.js';
import { hashOf } from '../core/hash.js';
import { decodeText } from '../core/text.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { FrontMatter } from '../source/front-matter-types.js';
import { splitFrontMatter } from '../source/front-matter.js';
import type { PageInput, PageText } from '../source/page-input.js';
import type { Publication } from '../source/publication/publication.js';
import { stillHold, type Facts } from '../source/reads.js';
import { DocumentCache } from './cache.js';
import { parseAll } from './parse-all.js';
import type { ParseTask } from './parse-batch.js';
import { Shelf, type Shelved } from './shelf.js';
import { StoredDocument } from './stored-document.js';

/** The pages of one version. */
export interface PageSource {
  tree: SourceTree;
  inputs: PageInput[];
  options: MarkdownOptions;
  publication: Publication;
  report: Report;
}

/** What is known of a page before it is parsed. */
export interface PageHead {
  frontMatter: FrontMatter;
  /** The `# Heading` with which its text opens, as written. */
  heading?: string;
}

export interface OpenedPage {
  input: PageInput;
  head: PageHead;
}

interface Entry {
  /** A hash of the page's id, its text and the parser's options. */
  key: string;
  head: PageHead;
  document?: StoredDocument;
  /** The text is kept only until the page is parsed. */
  text?: PageText;
}

/** The pages of one version by id, and a hash of the options with which they were parsed. */
interface Known {
  optionsHash: string;
  entries: Map<string, Entry>;
}

/** Turns pages into Documents: from this process's earlier work, from the cache, or by parsing. */
export class DocumentStore {
  /** How many Documents the last round did not have to parse. */
  reused = 0;
  private readonly shelf = new Shelf();
  private readonly cache: DocumentCache | undefined;
  private readonly settings: Pick<SiteOptions, 'workers' | 'onProgress'>;
  /** By tree and folder. Versions and rebuilds share what has not changed. */
  private readonly known = new Map<string, Known>();
  /** What the reference's readers made of each source file, by a hash of its bytes. */
  private readonly readings = new Map<string, Shelved>();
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

  /** Reads each page as far as is needed to judge it. A page that cannot be read is reported and withheld. */
  open(source: PageSource): OpenedPage[] {
    const { tree, inputs, options, publication, report } = source;
    const optionsHash = hashOf(JSON.stringify([VERSION, FINGERPRINT, options]));
    const known = this.known.get(scopeOf(source));
    const before = known?.optionsHash === optionsHash ? known.entries : undefined;
    const isUnchanged = (file: string): boolean =>
      tree.origin.kind === 'git' || !(this.isChanged(file) || this.isChanged(tree.realPath?.(file) ?? file));
    const read = (input: PageInput): Entry | undefined => {
      try {
        const text = input.read();
        if (!publication.admitsText(input.id, text.bytes)) return undefined;
        const key = hashOf(optionsHash, `${input.id}\0`, text.bytes, ...Object.entries(text.ownFiles ?? {}).flat());
        const document = this.find(input.id, key);
        return { key, head: headOf(input.id, text), document, text: document ? undefined : text };
      } catch (thrown) {
        if (!(thrown instanceof DiagnosticError)) throw thrown;
        report(thrown.diagnostic);
        // After a notice the input is only no page, and may be published as a file.
        if (thrown.diagnostic.severity !== 'notice')
          publication.withhold(input.id, { kind: 'unpublished', reason: 'it cannot be read' });
        return undefined;
      }
    };

    const entries = new Map<string, Entry>();
    const opened = inputs.flatMap((input) => {
      const last = input.sourceFile !== undefined && isUnchanged(input.sourceFile) ? before?.get(input.id) : undefined;
      const entry = last ?? read(input);
      if (entry) entries.set(input.id, entry);
      return entry ? { input, head: entry.head } : [];
    });
    this.known.set(scopeOf(source), { optionsHash, entries });
    return opened;
  }

  /** The Documents of the opened pages in `wanted`, by id. One is parsed again only if something that it read differs. */
  async parse(source: PageSource, wanted: PageInput[], facts: Facts): Promise<Map<string, StoredDocument>> {
    const { tree, options } = source;
    const entries = this.known.get(scopeOf(source))?.entries ?? new Map<string, Entry>();
    const hold = stillHold(tree, facts);
    const tasks = new Set<ParseTask>();
    for (const input of wanted) {
      const entry = entries.get(input.id);
      if (entry?.document && (await hold(entry.document.summary.reads))) this.reused++;
      else tasks.add({ id: input.id, ...(entry?.text ?? input.read()) });
    }
    for (const entry of entries.values()) entry.text = undefined;

    const onParsed = (task: ParseTask, encoded: Uint8Array): void => {
      const entry = entries.get(task.id);
      if (entry) entry.document = new StoredDocument(this.shelf.put(encoded));
      tasks.delete(task);
      this.settings.onProgress?.({ stage: 'read', done: wanted.length - tasks.size, total: wanted.length });
    };
    await parseAll({ tasks, tree, options, facts, workers: this.settings.workers, onParsed });

    const documents = new Map<string, StoredDocument>();
    for (const { id } of wanted) {
      const document = entries.get(id)?.document;
      if (document) documents.set(id, document);
    }
    return documents;
  }

  /** For the reference's readers: what `make` gave for the same bytes before, in this process or in an earlier build. */
  readonly cached = <Value>(bytes: Uint8Array, make: () => Value): Value => {
    const key = hashOf(FINGERPRINT, bytes);
    const known = this.readings.get(key) ?? this.cache?.get(key);
    const value = known ? (JSON.parse(known.read().toString()) as Value) : make();
    this.readings.set(key, known ?? this.shelf.put(Buffer.from(JSON.stringify(value ?? null))));
    return value;
  };

  saveCache(): void {
    for (const [key, reading] of this.readings) this.cache?.keep(key, reading);
    for (const { entries } of this.known.values())
      for (const { key, document } of entries.values()) if (document) this.cache?.keep(key, document.encoded);
    this.cache?.save();
  }

  private find(id: string, key: string): StoredDocument | undefined {
    for (const { entries } of this.known.values()) {
      const entry = entries.get(id);
      if (entry?.key === key && entry.document) return entry.document;
    }
    const encoded = this.cache?.get(key);
    return encoded && new StoredDocument(encoded);
  }
}

function scopeOf({ tree, options }: PageSource): string {
  return JSON.stringify([tree.origin, options.sourceFolder]);
}

/** The parser reports what is wrong with the text. */
function headOf(id: string, { bytes }: PageText): PageHead {
  const ignore = (): void => undefined;
  const { frontMatter, markdown } = splitFrontMatter(decodeText(bytes, id, ignore) ?? '', id, ignore);
  const head: PageHead = { frontMatter, heading: /^\s*# +(.+)/.exec(markdown)?.[1] };
  // V8 keeps a whole text alive for as long as any slice of it, so these are copied out.
  return JSON.parse(JSON.stringify(head)) as PageHead;
}
