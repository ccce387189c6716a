import type { Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { ApiSymbol } from './symbol.js';

/** All that a reader is given. It reads only through `tree`, and runs nothing that it finds. */
export interface ReaderInput {
  tree: SourceTree;
  /** The package, module, entry file or API description, as a path in the repository. */
  file: string;
  /** The entry of the config's `reference`, for the keys that only this reader knows. */
  options: JsonObject;
  report: Report;
  /**
   * Gives what `make` returned for the same bytes in an earlier build, or calls it. The result must be plain JSON, and
   * depend on nothing else: put the file's name or syntax before its bytes if that matters.
   */
  cached<Value>(bytes: Uint8Array, make: () => Value): Value;
}

/** One generated page. */
export interface ReferencePage {
  /**
   * Its place below the entry's `path`, with no extension: `index`, `ovens/index` or `ovens/start-firing`. Two places
   * must differ in more than case. The sidebar has a group for each folder, and keeps the order of the pages.
   */
  place: string;
  /** Its address below the entry's `path`, where that should not follow its place in the sidebar. */
  address?: string;
  title: string;
  /** What the sidebar calls it, if not by its title. */
  shortTitle?: string;
  /** A short word beside its title in the sidebar, such as `POST`. */
  badge?: string;
  /** The sidebar leaves it out, and its folder's own page lists it. */
  isUnlisted?: boolean;
  /** The symbol that the page is about. The page's title is its heading, and its members follow. */
  subject?: ApiSymbol;
  /** Lists of links to symbols, which follow the subject. A list's title is a heading. */
  contents?: { title?: string; symbols: ApiSymbol[] }[];
  /** Further symbols, each under a heading of its own. */
  symbols?: ApiSymbol[];
}

/** What one entry of `reference` holds. Each method reads only the files that it needs. */
export interface Library {
  /** The pages of the whole reference. They show each symbol once. */
  pages(): ReferencePage[];
  /** A symbol by any of its names, with all its members. `options` choose among those, as the reader defines. */
  find(name: string, options?: JsonObject): ApiSymbol | undefined;
  /** Whether a name would be this library's if it existed, so that a link to it is a mistake and not another package's. */
  owns(name: string): boolean;
  /** Files that hold something which the reference leaves out on purpose, so that no copy of them may be published. */
  keptBack?: string[];
}

/** Each reader's `index.ts` exports one of these as `openLibrary`. It throws a DiagnosticError if `file` is unusable. */
export type OpenLibrary = (input: ReaderInput) => Promise<Library>;
