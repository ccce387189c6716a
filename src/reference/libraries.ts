import { DiagnosticError, error, type Place, type Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Library, OpenLibrary, ReaderInput, ReferencePage } from './reader.js';
import type { ApiSymbol, SymbolLanguage } from './symbol.js';

/** Something for a reader to open. */
export interface LibrarySource {
  language: SymbolLanguage;
  /** A path in the repository. */
  file: string;
  options?: JsonObject;
  /** Another generator's plugin named it. Such a site built before the file was read, so its faults are notices. */
  isImported?: boolean;
}

/** One entry of the config's `reference`. */
export interface ReferenceEntry extends LibrarySource {
  /** Where its pages lie in the site. Without one it has no pages. */
  path?: string;
  title?: string;
  /** Where the config has it. */
  place?: Place;
}

/**
 * A question that a Document asks: a symbol by its name, or a generated page by its path in the site. With `from`, the
 * name is sought there and not in the config's entries.
 */
export type SymbolQuery = { name: string; options?: JsonObject; from?: LibrarySource } | { page: string };

export type FoundSymbols = { symbol: ApiSymbol } | { page: ReferencePage };

/** `missing` says what is wrong and how to mend it. A name is foreign if none of the packages could have it. */
export type SymbolAnswer = FoundSymbols | { missing: string; isForeign?: boolean; isReported?: boolean };

/** An entry that could be opened. */
export interface OpenEntry {
  entry: ReferenceEntry;
  library: Library;
}

/** A generated page, and its path in the site with no extension. */
export interface PlacedPage {
  path: string;
  entry: ReferenceEntry;
  page: ReferencePage;
}

export interface LibrariesInput extends Pick<ReaderInput, 'tree' | 'report' | 'cached'> {
  /** Is told of each file that a library keeps back. */
  withhold?(file: string): void;
}

/** Each reader is a chunk of its own, which loads when a site first needs it. */
const READERS: Record<SymbolLanguage, () => Promise<{ openLibrary: OpenLibrary }>> = {
  python: () => import('./python/index.js'),
  typescript: () => import('./typescript/index.js'),
  openapi: () => import('./openapi/index.js'),
};

/** All the reference of one version. */
export class Libraries {
  /** The files and folders that the readers have been given or have read, which `dev` watches. */
  readonly paths = new Set<string>();
  private readonly input: LibrariesInput;
  private readonly entries: ReferenceEntry[];
  private readonly opened = new Map<string, Promise<Library | undefined>>();
  private pagesByPath: Promise<Map<string, PlacedPage>> | undefined;

  constructor(entries: ReferenceEntry[], input: LibrariesInput) {
    this.entries = entries;
    this.input = { ...input, tree: noting(input.tree, this.paths) };
  }

  /** The config's entries, without those that have been reported as unusable. */
  async all(): Promise<OpenEntry[]> {
    const all: OpenEntry[] = [];
    for (const entry of this.entries) {
      const library = await this.open(entry, entry.place);
      if (library) all.push({ entry, library });
    }
    return all;
  }

  /** The generated pages in reading order, by their path in the site with no extension. */
  pages(): Promise<Map<string, PlacedPage>> {
    return (this.pagesByPath ??= this.planPages());
  }

  async answer(query: SymbolQuery): Promise<SymbolAnswer> {
    if ('page' in query) {
      const page = (await this.pages()).get(query.page)?.page;
      return page ? { page } : { missing: `The reference has no page "${query.page}". Name a symbol with "name".` };
    }
    const { name, options, from } = query;
    const libraries = from ? [await this.open(from)] : (await this.all()).map(({ library }) => library);
    for (const library of libraries) {
      const symbol = library?.find(name, options);
      if (symbol) return { symbol };
    }
    if (from && !libraries[0]) return { missing: `"${from.file}" cannot be read.`, isReported: true };
    const isOwned = libraries.some((library) => library?.owns(name));
    const fix = isOwned ? 'Correct the name.' : 'Correct the name, or add its package to "reference" in the config.';
    return { missing: `The reference has no symbol "${name}", so nothing is shown here. ${fix}`, isForeign: !isOwned };
  }

  private async planPages(): Promise<Map<string, PlacedPage>> {
    const pages = new Map<string, PlacedPage>();
    for (const { entry, library } of await this.all()) {
      if (entry.path === undefined) continue;
      for (const page of library.pages()) {
        const path = entry.path === '' ? page.place : `${entry.path}/${page.place}`;
        if (!pages.has(path)) pages.set(path, { path, entry, page });
        else {
          const message = `Two entries of "reference" both have a page at "${path}". Give each entry its own "path".`;
          this.input.report(error('config-invalid', message, entry.place));
        }
      }
    }
    return pages;
  }

  private open(
    { language, file, options = {}, isImported }: LibrarySource,
    place?: Place,
  ): Promise<Library | undefined> {
    const report: Report = (found) => this.input.report(isImported ? { ...found, severity: 'notice' } : found);
    if (file !== '') this.paths.add(file);
    const key = JSON.stringify([language, file, options]);
    const opening =
      this.opened.get(key) ??
      READERS[language]()
        .then(({ openLibrary }) => openLibrary({ ...this.input, file, options, report }))
        .then((library) => {
          for (const keptBack of library.keptBack ?? []) this.input.withhold?.(keptBack);
          return library;
        })
        .catch((thrown: unknown) => {
          if (!(thrown instanceof DiagnosticError)) throw thrown;
          report(thrown.diagnostic.file === undefined ? { ...thrown.diagnostic, ...place } : thrown.diagnostic);
          return undefined;
        });
    this.opened.set(key, opening);
    return opening;
  }
}

/** The same tree, which adds each file that is read to `paths`. */
function noting(tree: SourceTree, paths: Set<string>): SourceTree {
  return {
    origin: tree.origin,
    list: (folder) => tree.list(folder),
    kind: (path) => tree.kind(path),
    size: (path) => tree.size(path),
    head: (path) => tree.head(path),
    linkTarget: (path) => tree.linkTarget(path),
    isTracked: (path) => tree.isTracked(path),
    realPath: tree.realPath?.bind(tree),
    prefetch: tree.prefetch?.bind(tree),
    read(path) {
      paths.add(path);
      return tree.read(path);
    },
  };
}
