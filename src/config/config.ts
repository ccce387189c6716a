import type { Place, Severity } from '../core/diagnostic.js';
import type { JsonObject, Scalar } from '../core/json.js';
import type { ConfigFile, SidebarItem, MenuItem as WrittenMenuItem } from './generated/config-file.js';

export const POSTS_PER_PAGE = 10;

/** One of the file's objects, in which `Defaulted` keys always have a value. */
type Section<Name extends keyof ConfigFile, Defaulted extends keyof NonNullable<ConfigFile[Name]>> = NonNullable<
  ConfigFile[Name]
> &
  Required<Pick<NonNullable<ConfigFile[Name]>, Defaulted>>;

export interface MenuItem extends Required<Pick<WrittenMenuItem, 'title' | 'target' | 'type'>> {
  /** Empty for a heading with no link. */
  url: string;
  meta: Record<string, Scalar>;
  children: MenuItem[];
}

/** `file` is a normalised path from the source folder. `auto`: the root's index page, else the theme's home. */
export type FrontPage =
  | { type: 'auto' | 'theme_index' | 'readme' }
  | { type: 'markdown'; file: string }
  | { type: 'html'; file: string; layout: boolean };

export type DialectName = Exclude<NonNullable<ConfigFile['dialect']>, string>['name'];

export interface ConfiguredFolder {
  /** Normalised, from the source folder. It may start with `..`. */
  source: string;
  /** With no outer slashes. */
  path: string;
  type: 'pages' | 'files' | 'docs';
  include: string[];
  exclude: string[];
}

export interface ConfiguredReference {
  language: 'python' | 'typescript' | 'openapi';
  /** Normalised, from the source folder. It may start with `..`. */
  source: string;
  /** The place of its pages in the site, with no outer slashes. An entry with no pages has none. */
  path?: string;
  title?: string;
  /** The keys that only its reader knows. */
  options: JsonObject;
}

/** A sidebar's entry in its long form. */
export interface SidebarEntry extends Omit<Exclude<SidebarItem, string>, 'items'> {
  items?: SidebarEntry[];
  /** Where it was written. */
  place?: Place;
}

/** By path, with no outer slashes. The empty path is the whole site. */
export type Sidebars = Record<string, SidebarEntry[]>;

export interface Version {
  label: string;
  /** Absent for a version in the working tree. */
  ref?: string;
  /** Its folder, from the source folder. Absent where it is the source folder. */
  source?: string;
  /** The folder of each language's pages, from the source folder. */
  translations?: Record<string, string>;
  sidebar?: Sidebars;
  /** With no outer slashes. Empty only for a version in the working tree. */
  path: string;
}

/** The config file with its defaults applied and its older spellings translated. */
export interface Config {
  site: {
    title?: string;
    description?: string;
    /** With no trailing slash. */
    url?: string;
    locale: string;
    direction?: 'ltr' | 'rtl';
    logo?: { src: string; dark?: string; alt?: string; replaces_title?: boolean };
    favicon?: string;
    styles: string[];
    /** The attributes of each script's tag. */
    scripts: { src: string; [attribute: string]: string | undefined }[];
    /** The levels of the headings that an outline lists, where those are not the usual ones. */
    outline?: { from?: number; to?: number } | false;
    /** The settings of "Was this page helpful?". They are absent if no page asks. */
    feedback?: { url?: string };
    feed_content: 'summary' | 'full';
    links: { title: string; url: string }[];
    announcement?: string;
    /** A path, a URL or `generate`. */
    share_image?: string;
    share_font?: string;
    print: boolean;
    expose_generator: boolean;
    search: boolean;
    indexing: boolean;
    footer: { copyright?: string; copyright_text?: string; attribution: boolean };
    meta: Record<string, Scalar>;
    /** An http(s) URL or `owner/repo`, with no `.git`. */
    repository?: string;
    /** As `#rrggbb`. */
    accent?: string;
  };
  markdown: Omit<Section<'markdown', 'html'>, 'link_output'>;
  routes: Section<'routes', 'style' | 'strip_order_prefix'>;
  include: string[];
  exclude: string[];
  follow_symlinks: boolean;
  folders: ConfiguredFolder[];
  /** `base` has no outer slashes. */
  dialect?: { name: DialectName; base: string; options: JsonObject };
  sidebar: Sidebars;
  variables: Record<string, string>;
  components: Record<string, string>;
  reference: ConfiguredReference[];
  /** `file` is normalised, from the source folder. `url` ends with a slash. */
  inventories: { file: string; url: string }[];
  images: { resize: boolean };
  front_page: FrontPage;
  /** Empty when the file defines none. */
  menus: Record<string, { name: string; items: MenuItem[] }>;
  /** `items` are normalised paths from the source folder. */
  collections: Record<string, { title: string; description: string; items: string[] }>;
  custom_html: NonNullable<ConfigFile['custom_html']>;
  redirects: Record<string, string>;
  /** Every template holds `{}`. */
  link_aliases: Record<string, string>;
  content_types: Record<string, { match: string[]; schema: JsonObject }>;
  checks: Record<string, Severity | 'off'>;
  /** Keys are normalised folders; the source folder itself is the empty string. */
  blogs: Record<string, { per_page: number; future?: boolean } | false>;
  authors: Record<string, { name: string; url?: string; avatar?: string }>;
  /**
   * Empty for a site in one language; otherwise the default language comes first.
   * `code` is the key as written, which names folders and file suffixes; `language` is its canonical tag.
   */
  locales: { code: string; language: string; label: string; source?: string }[];
  /** Empty, or in the order written with exactly one entry for the working tree. */
  versions: Version[];
}

export interface LoadedConfig {
  config: Config;
  /** The text of the HTML files that the config names. A `layout: false` front page is also kept as bytes. */
  html: { headEnd?: string; bodyEnd?: string; frontPage?: string; frontPageBytes?: Uint8Array };
  /** Where a value, or else its nearest parent, stands in the file: `placeOf('menus', 'primary', 'items', 0)`. */
  placeOf(...path: (string | number)[]): Place;
  /** Whether a value came from another generator's config, whose faults never fail a build. */
  isImported(...path: (string | number)[]): boolean;
  /** The config's own `site.url`, which the `site-url` input does not replace. */
  ownUrl?: string;
  /** False where there is no `menus` key, and `primary` holds Home. */
  definesMenus: boolean;
  /** Whether the user chose how files become URLs, which then beats a dialect's addresses. */
  setsRoutes: boolean;
}
