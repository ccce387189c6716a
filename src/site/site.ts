import type { Config, LoadedConfig, MenuItem, SidebarEntry, Sidebars, Version } from '../config/config.js';
import type { Diagnostic, Place, Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import type { OutputFile } from '../core/output-file.js';
import type { PageType } from '../core/page-type.js';
import type { Route, Urls } from '../core/urls.js';
import type { OpenedPage } from '../documents/document-store.js';
import type { StoredDocument } from '../documents/stored-document.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { SourceTree } from '../repository/source-tree.js';
import type { Forge } from '../repository/types.js';
import type { Conventions, SourceFile } from '../source/conventions.js';
import type { SourceFiles } from '../source/discover.js';
import type { PageMeta } from '../source/front-matter-types.js';
import type { Mount } from '../source/mounts.js';
import type { Policy } from '../source/policy.js';
import type { OwnComponents } from '../source/own-components.js';

// The Site grows in three steps, each a type here: versions with their contents, a SitePlan in which pages claim
// their paths, and the Site, which adds what each pass over the plan returned.

/** The files of one version: the working tree, a folder of it, or a git ref. */
export interface VersionSource extends Version {
  tree: SourceTree;
  /** The folder of its pages. */
  sourceFolder: string;
  /** The source as the user named it. It holds `sourceFolder`, or is it, unless the version has a `source`. */
  namedFolder: string;
  publicFolder: string;
  mounts: Mount[];
  files: SourceFiles;
  /** The repository's README, when it is the front page. */
  readme?: string;
  /** The one that readers get by default. */
  isCurrent: boolean;
  /** Nobody mends it any more, so its faults fail no build. */
  isPast: boolean;
  /** A git ref's own, else the site's. */
  config: Config;
  /** Another generator's Markdown, with the options that bear on parsing it. */
  syntax: MarkdownOptions['dialect'];
  policy: Policy;
  /** The base path under which another generator served the site, or an empty string. */
  earlierBase: string;
  conventions: Conventions;
  /** The files of `.zeropress/data/`. At a git ref, today's stand in for those that it lacks. */
  data: JsonObject;
  /** The files of `.zeropress/components/`. At a git ref, today's stand in for those that it lacks. */
  components: OwnComponents;
  sidebars: Sidebars;
  forge?: Forge;
  report: Report;
}

export interface SiteSettings {
  inferTitles: boolean;
  skipUntitledMarkdown: boolean;
  skipLinkCheck: boolean;
  copyMarkdownSource: boolean;
  drafts: boolean;
  wholeRepository: boolean;
  /** The ISO time after which a post is in the future. */
  now: string;
}

export interface Locale {
  /** Empty in a site of one language. */
  code: string;
  language: string;
  label: string;
}

/** What every step may ask. */
export interface SiteContext {
  readonly loaded: LoadedConfig;
  readonly settings: SiteSettings;
  readonly urls: Urls;
  readonly locales: readonly [Locale, ...Locale[]];
  /** A repository path as a message should name it: from the working directory. */
  displayPath(file: string): string;
  readonly report: Report;
}

/** A page that its front matter lets through, before it is parsed. Its `file` is its input's id. */
export interface Candidate extends Readonly<SourceFile>, Readonly<OpenedPage> {
  /** The same for a page in every language and version: `guide/install`, or `guide/index` for a folder's own. */
  readonly key: string;
  readonly locale: Locale;
  readonly meta: PageMeta;
  /** The blog's folder, for a post. */
  readonly blogFolder?: string;
  /** Why the page would not be published. Only a build that shows drafts has such pages. */
  readonly unpublished?: 'draft' | 'scheduled';
}

/** A page that is published. */
export interface Content extends Candidate {
  readonly document: StoredDocument;
  /** The faults of its text and its front matter. */
  readonly faults: Diagnostic[];
  /** Empty where the site's title stands in. */
  readonly title: string;
  readonly titleIsInferred: boolean;
  /** Its H1 is shared with other pages, and its title is the heading right after. */
  readonly hasBanner: boolean;
  readonly committedAt?: string;
  readonly updatedAt?: string;
}

/** A sidebar as its author wrote it, in the config or in a `SUMMARY.md`. */
export interface WrittenSidebar {
  /** The folder that its links start from. */
  folder: string;
  /** The language of its titles. */
  locale: Locale;
  entries: SidebarEntry[];
}

/** The written sidebars of one language. */
export interface WrittenSidebars {
  /** From the config or the dialect, by path. */
  configured: Map<string, WrittenSidebar>;
  /** Each `SUMMARY.md`, by its folder as in a page's key. */
  summaries: Map<string, WrittenSidebar>;
}

/** A version, with the pages that it publishes. */
export interface ReadVersion extends VersionSource {
  /** By file. */
  readonly contents: ReadonlyMap<string, Content>;
  /** Pages that are only a redirect. */
  readonly forwards: readonly Content[];
  readonly writtenSidebars: ReadonlyMap<Locale, WrittenSidebars>;
  /** Posts per page, by folder. */
  readonly blogFolders: ReadonlyMap<string, number>;
  /** The default language's folder, if it has one. */
  readonly defaultLocaleFolder: string;
}

export interface SiteVersion extends ReadVersion {
  /** The route that its pages start with: empty, or `/v1`. */
  readonly prefix: string;
  /** The default language first. */
  readonly editions: Edition[];
  /** Each content's page in its own language. Filled as pages claim their paths. */
  readonly pageOf: Map<Content, Page>;
  /** The output path of each copied file, by its path in the repository. Filled likewise. */
  readonly copies: Map<string, string>;
}

/** One language of one version. Its lists fill as pages claim their paths. */
export interface Edition {
  readonly version: SiteVersion;
  readonly locale: Locale;
  /** The route that its pages start with: empty, `/ko` or `/v1/ko`. */
  readonly prefix: string;
  translate(key: string, values?: Record<string, string | number>): string;
  /** Users' pages, then generated ones. */
  readonly pages: Page[];
  readonly byKey: Map<string, Page>;
  readonly byId: Map<string, Page>;
  /** A second page with an id that `byId` already has. */
  readonly repeatedIds: Map<string, Page>;
  /** Where a link to a folder leads, if not to the page with its `index` key. */
  readonly folderPages: Map<string, Page>;
}

/** Where a page is published. */
export interface Address {
  /** With the edition's prefix. */
  readonly route: Route;
  readonly url: string;
  readonly outputPath: string;
}

/** One HTML page. It is whole when it is made: what later passes learn of it is in the Site's maps. */
export interface Page extends Address {
  readonly type: PageType;
  readonly edition: Edition;
  readonly key: string;
  readonly title: string;
  readonly description?: string;
  readonly content?: Content;
  /** The default language's text, standing in for a missing translation. */
  readonly isFallback?: boolean;
}

export interface Redirect {
  /** The URL that readers arrive at. */
  from: string;
  to: string;
  page?: Page;
  edition: Edition;
  place: Place;
}

/** A file of the repository that is published as it is. */
export interface Copy {
  file: string;
  read(): Buffer;
}

/** What stands at an output path. `reserved` is a theme's asset or an emitter's file. */
export type Claim =
  | { kind: 'page'; page: Page }
  | ({ kind: 'copy'; isMarkdownCopy?: boolean } & Copy)
  | { kind: 'redirect'; redirect: Redirect }
  | { kind: 'reserved' };

/** Every path of the site. All are claimed before anything renders, so a link is checked against what is written. */
export interface Claims {
  readonly size: number;
  get(path: string): Claim | undefined;
  entries(): Iterable<[string, Claim]>;
  /** `path` with its folders spelt as they will be on disk, and so on a host that minds the case. */
  respell(path: string): string;
}

/** All that the resolver needs. It reads this and changes nothing. */
export interface SitePaths extends SiteContext {
  readonly title: string;
  readonly description: string;
  /** In the config's order. */
  readonly versions: readonly SiteVersion[];
  readonly current: SiteVersion;
  /** What both the config and the theme have on. */
  readonly features: { readonly search: boolean; readonly diagrams: boolean };
  readonly table: Claims;
}

/** A site whose paths are still being claimed. */
export interface SitePlan extends SitePaths {
  readonly table: Claims & {
    /** Returns the path as it will be written, or undefined if it is taken. */
    claim(path: string, claim: Claim): string | undefined;
  };
  /** The output paths that users asked to redirect, where no listing may be generated. */
  readonly redirectPaths: Set<string>;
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
  /** It names its page by an address, as one does a page of another sidebar. */
  isByAddress?: boolean;
  badge?: string;
  /** A chapter's number. */
  number?: string;
  /** A group that is open on every page. */
  isExpanded?: boolean;
  children: NavigationNode[];
  parent?: NavigationNode;
  /** Among its parent's children. */
  position: number;
  /** How many pages lie below it. */
  count: number;
}

/** One sidebar. */
export interface Navigation {
  root: NavigationNode;
  /** Its root is a page of its own, which leads the breadcrumbs. */
  isBook?: boolean;
  /** Its pages are in another language than the edition's, so the home page has no card for it. */
  isTranslation?: boolean;
  /** The most children of one group that a sidebar shows. Undefined if the whole tree is shown. */
  window?: number;
  /** About the most entries that a sidebar shows, however deep its page is. Undefined if there is no need. */
  budget?: number;
  /** The page that lists all the children of a group that is cut short. */
  fullLists?: ReadonlyMap<NavigationNode, Page>;
}

/** Where a page stands in its sidebar. */
export interface Position {
  navigation: Navigation;
  /** Absent if the sidebar does not list it. */
  node?: NavigationNode;
  /** In reading order; for a post, the newer and the older one. */
  previous?: Page;
  next?: Page;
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

export interface PageTerms {
  tags: Term[];
  categories: Term[];
  authors: AuthorProfile[];
}

export interface Series {
  title: string;
  parts: Page[];
}

/** What a page lists. */
export interface PageList {
  entries?: NavigationNode[];
  posts?: Page[];
  /** The pages that one long list is spread over, and which of them this is. */
  paging?: { pages: Page[]; position: number };
  /** Whose posts these are. */
  author?: AuthorProfile;
}

export interface ImageSize {
  width: number;
  height: number;
}

/** What social sites show for a page. */
export interface ShareImage {
  url: string;
  alt: string;
  size?: ImageSize;
}

/** The pictures that the build makes. */
export interface MadePictures {
  /** For pages with no image of their own. */
  cards: ReadonlyMap<Page, ShareImage>;
  files: readonly OutputFile[];
}

/** The URLs of a page's front matter and Markdown, resolved. */
export interface PageLinks {
  /** The text for each of the Document's holes, escaped. */
  holes: string[];
  /** The pages that the Markdown and the front matter link to. */
  targets: Page[];
  cover?: string;
  featuredImage?: string;
  /** Of the featured image, or else of the cover. */
  shareImageSize?: ImageSize;
  successor?: { title: string; url: string };
  related: Page[];
  /** What front matter puts in place of the sidebar's neighbours. False for none. */
  previous?: Page | false;
  next?: Page | false;
  /** As HTML. */
  banner?: string;
  /** Where a page that is only a redirect leads. */
  forward?: { url: string; page?: Page };
  heroActions: string[];
  heroImage?: { src: string; dark?: string };
  /** Each feature's link, and each one's picture. Empty where it has none. */
  features: string[];
  featureImages: string[];
}

/** The config's branding, with its URLs resolved. One that leads nowhere is absent. */
export interface Branding {
  logo?: string;
  darkLogo?: string;
  /** Whether the one logo, or the favicon in its place, is so light or so dark that a scheme would lose it. */
  logoInk?: 'light' | 'dark';
  copyright: { html: string; text: string };
  favicon?: string;
  shareImage?: string;
  shareImageSize?: ImageSize;
  styles: string[];
  /** The attributes of each script's tag. */
  scripts: Config['site']['scripts'];
  links: { title: string; url: string }[];
  /** As HTML. */
  announcement?: string;
}

/** What all the pages of one edition share. */
export interface Frame {
  /** The main sidebar first. */
  navigations: Navigation[];
  books: NavigationNode[];
  blogs: Blog[];
  menus: Record<string, { name: string; items: ResolvedMenuItem[] }>;
  collections: Collection[];
  branding: Branding;
}

/** A line of a print page's contents: a page, a group of pages, or both. */
export interface PrintEntry {
  title: string;
  /** A chapter's number. */
  number?: string;
  page?: Page;
  children: PrintEntry[];
}

/** One print page, and the pages whose text it holds. */
export interface PrintPart {
  page: Page;
  entries: PrintEntry[];
}

/** Every page and file of the site, by summary: no body is held, and nothing is rendered. It is frozen. */
export interface Site extends SitePaths {
  readonly frames: ReadonlyMap<Edition, Frame>;
  readonly positions: ReadonlyMap<Page, Position>;
  readonly lists: ReadonlyMap<Page, PageList>;
  /** Only for a page that has any. */
  readonly terms: ReadonlyMap<Page, PageTerms>;
  readonly series: ReadonlyMap<Page, { series: Series; position: number }>;
  /** For posts, and for a blog's own listings. */
  readonly blogOf: ReadonlyMap<Page, Blog>;
  readonly links: ReadonlyMap<Page, PageLinks>;
  /** The output path of each page's Markdown copy. */
  readonly markdownCopies: ReadonlyMap<Content, string>;
  /** Empty unless `site.print` is on. An edition has several only if it is very large. */
  readonly printParts: ReadonlyMap<Edition, readonly PrintPart[]>;
  /** Redirects with a `*`, which only a host can follow. With the base path. */
  readonly hostRules: readonly { from: string; to: string }[];
  /** Further output paths of a language's feed: those that another generator gave it. */
  readonly movedFeeds: ReadonlyMap<string, Edition>;
  /** The paths of the repository that links name and the site lacks. Making one of them would change the site. */
  readonly soughtFiles: ReadonlySet<string>;
  /** Only where the config asks for any. */
  readonly pictures?: MadePictures;
}
