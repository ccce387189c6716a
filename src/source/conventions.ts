import type { Config, Sidebars } from '../config/config.js';
import type { Place, Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { FactSources } from './reads.js';

/** One version of a site, as its dialect sees it. */
export interface Project {
  tree: SourceTree;
  /** The folder of this version's pages, from the repository's root. */
  sourceFolder: string;
  /** The config's `dialect.options`. */
  options: JsonObject;
  /** Where one of the options was written. It is absent where no fault is said. */
  placeOfOption?(...path: string[]): Place;
  config: Config;
  /** `path` is empty at the site's root. Both are empty in a site with no versions. */
  version: { label: string; path: string };
  report: Report;
}

/** A file in one of the site's folders. */
export interface SourceFile {
  /** From the repository's root. */
  file: string;
  /** Its place in the site: its folder's `path`, then `pathInFolder`. */
  path: string;
  /** From the source folder, or from the entry of `folders`, `versions` or `locales` that holds it. */
  pathInFolder: string;
  /** In the folder of a version's or a language's docs, not in one of the further `folders`. */
  isDocs: boolean;
}

export interface SourcePage extends SourceFile {
  /** As written. */
  frontMatter: JsonObject;
}

/** A published page, in one language. `path` and `pathInFolder` are without the language's folder or suffix. */
export interface PublishedPage extends SourcePage {
  title: string;
  /** The `date` that was read from its front matter or its name, as an ISO time. */
  date?: string;
}

/** The language that a page is shown in, which is not its text's where a translation is missing. */
export interface Language {
  /** The key in `locales`. Empty in a site of one language. */
  code: string;
  isDefault: boolean;
}

export interface MovedListing {
  /** As in `addresses`. */
  from: string;
  /** `name` is the term, or for a blog, its archive and its feed the blog's folder. A feed is copied there, not redirected. */
  to: {
    type: 'category' | 'author' | 'tag' | 'blog' | 'archive' | 'categories' | 'authors' | 'tags' | 'feed';
    name: string;
  };
}

/** What `Publication` let through. A dialect learns of the site's files only from this. */
export interface Admitted {
  pages: SourcePage[];
  /** The files that are copied as they are, from the repository's root. */
  copies(): string[];
  /** The front matter of a file that is no page, if its text may be shown in one. */
  quotable(file: string): JsonObject | undefined;
}

/** A page that one of the generator's plugins would write. */
export interface GeneratedPage {
  /** The page's path, from the source folder. */
  path: string;
  /** The file that it is made from, from the repository's root. */
  sourceFile: string;
  text: string;
}

/** How a generator treats files. Whatever is absent is done our way. */
export interface Conventions {
  /** Why the generator does not publish a file, to complete "It is left out because …". */
  withholds?(file: SourceFile): string | undefined;
  /** The other files among its pages are published only where a page uses them. */
  copiesOnlyUsedFiles?: boolean;
  /** By their places in the site, the folders in a language that `locales` lacks. Each has a sidebar, and is in no other list. */
  translatedFolders?: string[];
  /** Whether a file that is not named as Markdown is a page all the same. */
  isPage?(file: SourceFile): boolean;
  /** A file of the same path takes such a page's place. */
  generatedPages?(): GeneratedPage[];
  /** Its pages may name an API description themselves, so the reference is needed though the config has none. */
  namesApiDescriptions?: boolean;
  /** The front matter with the generator's defaults and spellings put into ours. Must not change its argument. */
  frontMatter?(page: SourcePage): JsonObject;
  /**
   * The page's addresses from the site's root, decoded, with its language and version: `/a/`, `/a` or `/a.html`.
   * The first is its own, and the others redirect there. With none, it gets the address that we would give it.
   */
  addresses?(page: PublishedPage, language: Language): string[];
  /** What the generator made of a link's fragment, where it rewrote those. Tried when the written one is no id. */
  fragment?(written: string): string;
  /** The sidebars of one language, where the generator derives them from its pages. `written` are the config's. */
  sidebars?(written: Sidebars, pages: PublishedPage[], language: Language): Sidebars;
  /** The addresses of the generator's own listings, which redirect to ours where they are free. */
  movedListings?(pages: PublishedPage[], language: Language): MovedListing[];
  /** What its syntax may ask of the whole site through `page.reads.fact`. */
  facts?(admitted: Admitted): FactSources;
}
