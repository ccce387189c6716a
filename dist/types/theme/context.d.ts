import type { JsonObject, JsonValue, Scalar } from '../core/json.js';
/** Markup that a template prints unescaped. */
export interface Html {
    toString(): string;
}
export interface Link {
    title: string;
    url: string;
}
export interface Author {
    name: string;
    /** The author's page on this site. */
    url: string;
    website: string;
    avatar: string;
}
/** A page in a list. */
export interface PageSummary extends Link {
    /** The last segment of the route. */
    slug: string;
    /** The description, or else the first real paragraph. */
    excerpt: string;
    document_type: 'markdown' | 'html' | 'generated';
    is_post: boolean;
    /** The page's file, from the source folder. Empty for a generated page. */
    source: string;
    id: string;
    /** Dates in the page's language, and as ISO times in UTC. Empty when unknown. */
    date: string;
    date_iso: string;
    updated_at: string;
    updated_at_iso: string;
    /** In minutes. */
    reading_time: number;
    cover: string;
    cover_alt: string;
    pinned: boolean;
    authors: Author[];
    tags: Link[];
    categories: Link[];
    /** From front matter. `meta.source_markdown_url` is the page's Markdown copy. */
    meta: Record<string, Scalar>;
    data: JsonValue;
}
export interface TocEntry {
    /** 2 to 4. */
    level: number;
    id: string;
    href: string;
    title: string;
}
export interface CollectionCursor {
    collection_id: string;
    collection_title: string;
    prev: PageSummary | null;
    next: PageSummary | null;
}
/** Something that readers must know before they read the page. */
export interface Banner {
    kind: 'draft' | 'scheduled' | 'deprecated' | 'untranslated' | 'old_version';
    /** The author's own words about a deprecation. */
    message: string;
    /** The successor, the original or the current version. */
    link: Link | null;
}
export interface Page extends PageSummary {
    /** The rendered Markdown, with its H1. Empty for a generated page, whose layout prints the title. */
    html: Html | '';
    /** The H1 is a banner that other pages share, and the title is the heading after it. */
    has_banner_heading: boolean;
    /** Of the text, which is the default language's where a translation is missing. */
    language: string;
    direction: 'ltr' | 'rtl';
    toc: TocEntry[];
    layout: string;
    /** All front matter, as written. */
    front_matter: JsonObject;
    discoverability: 'default' | 'noindex' | 'delist';
    /** Whether the body carries `data-pagefind-body`. */
    searchable: boolean;
    /** The share image, absolute where the site's URL is known. */
    featured_image: string;
    edit_url: string;
    markdown_url: string;
    /** The module that draws diagrams, for a page that has one. */
    diagram_script: string;
    /** The groups above the page, outermost first, without the home page. A group may have no URL. */
    breadcrumbs: Link[];
    /** From the page's collection, else from the sidebar. For a post, `prev` is newer and `next` is older. */
    prev: Link | null;
    next: Link | null;
    collection_cursor: CollectionCursor | null;
    collection_cursors: Record<string, CollectionCursor>;
    banners: Banner[];
    /** A long series lists only the parts near this one; `position` counts from 1. */
    series: {
        title: string;
        position: number;
        count: number;
        parts: (Link & {
            position: number;
            current: boolean;
        })[];
    } | null;
    related: PageSummary[];
    hero: {
        name: string;
        text: string;
        tagline: string;
        actions: Link[];
    } | null;
    features: (Link & {
        details: string;
    })[];
}
/** A sidebar entry. In a large site only the part near the page is given. */
export interface NavigationItem extends Link {
    current: boolean;
    /** The current page is this one or lies below it. */
    open: boolean;
    /** It has entries below it, even if `children` leaves them out. */
    is_group: boolean;
    /** Not a page, but a link to the full list of a group that was cut short. */
    is_more: boolean;
    children: NavigationItem[];
}
export interface MenuItem extends Link {
    target: '_self' | '_blank';
    type: string;
    meta: Record<string, Scalar>;
    current: boolean;
    /** The current page is this one or one below it. */
    open: boolean;
    children: MenuItem[];
}
/** A card in a listing: a page, a folder, a book or a tag. */
export interface ListingEntry extends Link {
    excerpt: string;
    /** How many pages a folder, book or tag holds. 0 for a page. */
    count: number;
}
export interface Pagination {
    /** From 1. */
    current: number;
    total: number;
    prev_url: string;
    next_url: string;
    /** The first, the last, and those near the current one. */
    pages: {
        number: number;
        url: string;
        current: boolean;
    }[];
}
/**
 * - `front_page`: the home page. Without a page of the user's, `page.html` is empty and `listing` is set.
 * - `page`, `post`: a Markdown file.
 * - `folder`: a folder with no index page. `taxonomy`: all tags, categories or authors. Both set `listing`.
 * - `post_index`, `tag`, `category`, `author`: set `posts` and `pagination`. A blog's `index.md` is in `page.html`.
 * - `archive`: sets `archive`.
 * - `not_found`: `page.html` is empty unless the user wrote `404.md`.
 */
export type RouteType = 'front_page' | 'page' | 'post' | 'folder' | 'taxonomy' | 'post_index' | 'tag' | 'category' | 'author' | 'archive' | 'not_found';
export interface Site {
    title: string;
    description: string;
    /** The site's absolute URL, with no trailing slash. */
    url: string;
    base_path: string;
    /** The home page of this language and version. */
    home_url: string;
    locale: string;
    logo: {
        src: string;
        alt: string;
    } | null;
    /** `site.accent`, moved as far as the text contrast on a light and on a dark page needs. */
    accent: {
        light: string;
        dark: string;
    } | null;
    expose_generator: boolean;
    indexing: boolean;
    search: boolean;
    /** The search module. */
    search_url: string;
    /** The URL path that this language and version starts with, for the search module's `scope`. */
    search_scope: string;
    feed_url: string;
    repository: {
        url: string;
        label: string;
    } | null;
    footer: {
        copyright_text: string;
        attribution: boolean;
    };
    meta: Record<string, Scalar>;
}
/** An entry of a switcher. For a language or version, `url` is this page there, or else its home page. */
export interface Choice extends Link {
    current: boolean;
}
export interface TemplateContext {
    site: Site;
    page: Page;
    route: {
        type: RouteType;
        is_front_page: boolean;
        is_post_index: boolean;
        path: string;
        url: string;
    };
    /** `head_tags`: description, canonical, robots, icons, alternates, share tags, JSON-LD and generator. */
    meta: {
        title: string;
        head_tags: Html;
    };
    language: string;
    direction: 'ltr' | 'rtl';
    navigation: NavigationItem[];
    menus: Record<string, {
        name: string;
        items: MenuItem[];
    }>;
    collections: Record<string, {
        title: string;
        description: string;
        count: number;
        items: PageSummary[];
    }>;
    /** Every listed page and post of this language and version. */
    pages: PageSummary[];
    listing: ListingEntry[] | null;
    posts: {
        items: PageSummary[];
    } | null;
    /** Null when everything fits on one page. */
    pagination: Pagination | null;
    archive: {
        year: number;
        items: PageSummary[];
    }[] | null;
    /** The author whose page this is. */
    author: Author | null;
    blogs: (Choice & {
        archive_url: string;
    })[];
    books: (Choice & {
        description: string;
    })[];
    locales: (Choice & {
        language: string;
    })[];
    versions: Choice[];
    /** `.zeropress/data/NAME.yml` or `.json`, as `data.NAME`. */
    data: JsonObject;
}
