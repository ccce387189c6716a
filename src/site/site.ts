import type { LoadedConfig, MenuItem, Version } from '../config/config.js';
import type { Place, Report } from '../core/diagnostic.js';
import type { Route, Urls } from '../core/urls.js';
import type { StoredDocument } from '../documents/stored-document.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Forge } from '../repository/types.js';
import type { SourceFiles } from '../source/discover.js';
import type { PageMeta } from '../source/front-matter-types.js';
import type { OtherGenerators } from '../source/other-generators.js';
import type { OutputTable } from './output-table.js';

/** The files of the working tree, or of one git ref. */
export interface VersionSource extends Version {
  tree: SourceTree;
  sourceFolder: string;
  publicFolder: string;
  files: SourceFiles;
  /** The repository's README, when it is the front page. */
  readme?: string;
  generators: OtherGenerators;
  forge?: Forge;
  report: Report;
}

export type { StoredDocument };

export interface SiteSettings {
  inferTitles: boolean;
  skipUntitledMarkdown: boolean;
  skipLinkCheck: boolean;
  copyMarkdownSource: boolean;
  drafts: boolean;
  /** The ISO time after which a post is in the future. */
  now: string;
}

export interface Locale {
  /** Empty in a site of one language. */
  code: string;
  language: string;
  label: string;
}

/** A Markdown file that is published. */
export interface Content {
  /** From the repository's root. */
  file: string;
  /** From the source folder. */
  path: string;
  /** The same for a page in every language and version: `guide/install`, or `guide/index` for a folder's own. */
  key: string;
  locale: Locale;
  document: StoredDocument;
  meta: PageMeta;
  title: string;
  titleIsInferred: boolean;
  /** Its H1 is shared with other pages, and its title is the heading right after. */
  hasBanner: boolean;
  /** The blog's folder, for a post. */
  blogFolder?: string;
  /** Set only when drafts are shown. */
  unpublished?: 'draft' | 'scheduled';
  /** The output path of its Markdown copy. */
  copyPath?: string;
  committedAt?: string;
  updatedAt?: string;
}

/** Navigation as its author wrote it, in `SUMMARY.md` or `mkdocs.yml`. */
export interface OutlineEntry {
  title?: string;
  target?: string;
  line?: number;
  children: OutlineEntry[];
}

export interface Outline {
  file: string;
  /** The folder that its targets start from. */
  folder: string;
  locale: Locale;
  entries: OutlineEntry[];
}

export interface SiteVersion extends VersionSource {
  /** The route that its pages start with: empty, or `/v1`. */
  prefix: string;
  /** By file. */
  contents: Map<string, Content>;
  /** Each content's page in its own language. */
  pageOf: Map<Content, Page>;
  outlines: Outline[];
  /** Posts per page, by folder. */
  blogFolders: Map<string, number>;
  /** The default language's folder, if it has one. */
  defaultLocaleFolder: string;
  /** The output path of each copied file, by its path in the repository. */
  copies: Map<string, string>;
  /** The default language first. */
  editions: Edition[];
}

/** One language of one version. */
export interface Edition {
  version: SiteVersion;
  locale: Locale;
  /** The route that its pages start with: empty, `/ko` or `/v1/ko`. */
  prefix: string;
  translate(key: string, values?: Record<string, string | number>): string;
  /** Users' pages, then generated ones. */
  pages: Page[];
  byKey: Map<string, Page>;
  byId: Map<string, Page>;
  /** A second page with an id that `byId` already has. */
  repeatedIds: Map<string, Page>;
  /** Where a link to a folder leads, if not to the page with its `index` key. */
  folderPages: Map<string, Page>;
  /** The main sidebar first, then each book's. */
  navigations: Navigation[];
  books: NavigationNode[];
  blogs: Blog[];
  menus: Record<string, { name: string; items: ResolvedMenuItem[] }>;
  collections: Collection[];
}

export interface ResolvedMenuItem extends MenuItem {
  page?: Page;
  children: ResolvedMenuItem[];
}

export interface Collection {
  id: string;
  title: string;
  description: string;
  pages: Page[];
  positions: Map<Page, number>;
}

export interface NavigationNode {
  title: string;
  description?: string;
  page?: Page;
  /** For an entry that is not simply a page. */
  url?: string;
  children: NavigationNode[];
  parent?: NavigationNode;
  /** Among its parent's children. */
  position: number;
  /** How many pages lie below it. */
  count: number;
  /** The page that lists all its children, when the sidebar cannot. */
  fullList?: Page;
}

export interface Navigation {
  root: NavigationNode;
  /** The most children of one group that a sidebar shows. Undefined if the whole tree is shown. */
  window?: number;
  /** About the most entries that a sidebar shows, however deep its page is. Undefined if there is no need. */
  budget?: number;
}

export interface Blog {
  folder: string;
  index: Page;
  archive: Page;
  /** Newest first. */
  posts: Page[];
  navigation: Navigation;
}

export interface Term {
  name: string;
  page: Page;
  pages: Page[];
}

export interface AuthorProfile {
  /** As front matter names the author. */
  id: string;
  name: string;
  website?: string;
  avatar?: string;
  page?: Page;
}

export interface Series {
  title: string;
  parts: Page[];
}

export type PageType =
  | 'front_page'
  | 'page'
  | 'post'
  | 'folder'
  | 'taxonomy'
  | 'post_index'
  | 'tag'
  | 'category'
  | 'author'
  | 'archive'
  | 'not_found';

/** The URLs of a page's front matter and Markdown, resolved. */
export interface PageLinks {
  /** The text for each of the Document's holes, escaped. */
  holes: string[];
  /** The pages that the Markdown and the front matter link to. */
  targets: Page[];
  cover?: string;
  featuredImage?: string;
  successor?: { title: string; url: string };
  related: Page[];
  heroActions: string[];
  features: string[];
}

export interface Page {
  type: PageType;
  edition: Edition;
  key: string;
  /** With the edition's prefix. */
  route: Route;
  url: string;
  title: string;
  description?: string;
  content?: Content;
  /** The default language's text, standing in for a missing translation. */
  isFallback?: boolean;
  links?: PageLinks;
  navigation?: Navigation;
  node?: NavigationNode;
  /** In reading order; for a post, the newer and the older one. */
  previous?: Page;
  next?: Page;
  blog?: Blog;
  tags?: Term[];
  categories?: Term[];
  authors?: AuthorProfile[];
  series?: { series: Series; position: number };
  listing?: NavigationNode[];
  posts?: Page[];
  /** The pages that one long list is spread over, and which of them this is. */
  paging?: { pages: Page[]; position: number };
  author?: AuthorProfile;
}

export interface Redirect {
  /** The URL that readers arrive at. */
  from: string;
  to: string;
  page?: Page;
  edition: Edition;
  place: Place;
}

/** Every page and file of the site, by summary: no body is held, and nothing is rendered. */
export interface Site {
  loaded: LoadedConfig;
  settings: SiteSettings;
  urls: Urls;
  title: string;
  description: string;
  logoUrl?: string;
  locales: [Locale, ...Locale[]];
  /** In the config's order. */
  versions: SiteVersion[];
  /** The working tree. */
  current: SiteVersion;
  table: OutputTable;
  /** The output paths that users asked to redirect, where no listing may be generated. */
  redirectPaths: Set<string>;
  /** A repository path as a message should name it: from the working directory. */
  displayPath(file: string): string;
  report: Report;
}
