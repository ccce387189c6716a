import type { JsonObject, JsonValue, Scalar } from '../core/json.js';
import type { PageType } from '../core/page-type.js';
/** Markup that a template prints unescaped. */
export interface Html {
    toString(): string;
}
export interface Link {
    title: string;
    url: string;
}
export interface Picture {
    src: string;
    /** Another file, for the dark scheme. */
    dark: string;
    alt: string;
    /** A logo has this if it is so light or so dark that one scheme needs a ground behind it. */
    ink?: 'light' | 'dark';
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
    description: string;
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
    /** The day of `date` as its author wrote it, such as `2025-03-01`. */
    day: string;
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
    /** The plain text after the title, and the Markdown without front matter. Each call reads the page. */
    text(): string;
    markdown(): string;
}
export interface TocEntry {
    /** 2 to 4. */
    level: number;
    id: string;
    href: string;
    title: string;
    /** The kind of a symbol, such as `class` or `method`. It is empty for any other heading. */
    kind: string;
}
export interface CollectionCursor {
    collection_id: string;
    collection_title: string;
    prev: PageSummary | null;
    next: PageSummary | null;
}
/** Something that readers must know before they read the page. */
export interface Banner {
    kind: 'preview' | 'draft' | 'scheduled' | 'deprecated' | 'untranslated' | 'old_version' | 'unreleased';
    /** The author's own words about a deprecation. */
    message: string;
    /** The successor, the original or the current version. */
    link: (Link & Partial<Counterpart>) | null;
}
export interface Hero {
    name: string;
    text: string;
    tagline: string;
    image: Picture | null;
    actions: Link[];
}
export interface Feature extends Link {
    details: string;
    /** Text, such as an emoji. */
    icon: string;
    image: Picture | null;
}
export interface TemplatePage extends PageSummary {
    /** The rendered Markdown, with its H1. Empty for a generated page and a blank home page: the layout prints the title. */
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
    /** The share image, absolute where the site's URL is known. A generated card is only in `meta.og_image`. */
    featured_image: string;
    /** The page asks for the whole width, with the sidebar in its drawer. */
    wide: boolean;
    edit_url: string;
    /** Only a notebook's page has this. `url` is that of the notebook's file, if it is published. */
    notebook: {
        url: string;
    } | null;
    /** Under `site.feedback`. `url` is where a reader says more, if there is such a place. */
    feedback: {
        url: string;
    } | null;
    markdown_url: string;
    /** The module that draws diagrams, for a page that has one. */
    diagram_script: string;
    has_symbols: boolean;
    /** The groups above the page, outermost first, without the home page. A group may have no URL. */
    breadcrumbs: Link[];
    /** From the page's collection, else from the sidebar. For a post, `prev` is newer and `next` is older. */
    prev: Link | null;
    next: Link | null;
    collection_cursor: CollectionCursor | null;
    collection_cursors: Record<string, CollectionCursor>;
    banners: Banner[];
    /** The author's own, from front matter. */
    banner: Html | '';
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
    hero: Hero | null;
    features: Feature[];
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
    /** The config wants this group open on every page. */
    is_expanded: boolean;
    /** A group often has the URL of one of its entries. That entry is then the one to mark. */
    has_current_child: boolean;
    badge: string;
    /** A chapter's number. */
    number: string;
    children: NavigationItem[];
}
export interface MenuItem extends Link {
    target: '_self' | '_blank';
    type: string;
    meta: Record<string, Scalar>;
    current: boolean;
    /** The current page is this one or one below it. */
    open: boolean;
    has_current_child: boolean;
    children: MenuItem[];
}
/** A card in a listing: a page, a folder, a book or a tag. */
export interface ListingEntry extends Link {
    excerpt: string;
    /** How many pages a folder, book or tag holds. 0 for a page. */
    count: number;
    /** The person that an entry of the list of authors stands for. */
    author?: Author;
    /** A group's first few entries. */
    children: Link[];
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
        follows_gap: boolean;
    }[];
}
export type VersionState = 'current' | 'old' | 'unreleased';
export interface TemplateSite {
    title: string;
    description: string;
    /** The site's absolute URL, with no trailing slash. */
    url: string;
    base_path: string;
    /** The home page of this language and version. */
    home_url: string;
    locale: string;
    logo: (Picture & {
        replaces_title: boolean;
    }) | null;
    /** The config's favicon, which the header shows where there is no logo. */
    icon: Picture | null;
    /** `site.accent`, moved as far as the text contrast on a light and on a dark page needs. */
    accent: {
        light: string;
        dark: string;
    } | null;
    /** The config's stylesheets, to link after the theme's. */
    styles: string[];
    /** `icon_path` is the `d` of an outline on a grid of 24 by 24. */
    links: (Link & {
        icon_path: string;
    })[];
    announcement: Html | '';
    /** Null in a site of one version. */
    version: {
        title: string;
        state: VersionState;
    } | null;
    expose_generator: boolean;
    indexing: boolean;
    search: boolean;
    /** The search module. */
    search_url: string;
    /** The URL path that this language and version starts with, for the search module's `scope`. */
    search_scope: string;
    feed_url: string;
    /** The page that holds all of this language and version. */
    print_url: string;
    repository: {
        url: string;
        label: string;
    } | null;
    /** `copyright` is the same line as `copyright_text`, with its links. */
    footer: {
        copyright: Html;
        copyright_text: string;
        attribution: boolean;
    };
    meta: Record<string, Scalar>;
}
/** An entry of a switcher. */
export interface Choice extends Link {
    current: boolean;
}
/** This page in another language or version. */
export interface Counterpart {
    url: string;
    /** It does not exist there, so `url` is that home page. */
    is_missing: boolean;
}
/** What the tags in a page's head say. */
export interface HeadValues {
    title: string;
    description: string;
    canonical_url: string;
    robots_noindex: boolean;
    og_type: string;
    og_title: string;
    og_description: string;
    og_site_name: string;
    og_url: string;
    og_image: string;
}
/** A line of a print page's contents. A group with no page of its own has the URL of its first. */
export interface PrintContentsItem extends Link {
    /** A chapter's number. */
    number: string;
    children: PrintContentsItem[];
}
/** One page of the site, on a print page. */
export interface PrintChapter {
    /** For the element around it. The contents and the links of other chapters lead there. */
    id: string;
    page: PageSummary;
    number: string;
    /** The titles of the groups above it, outermost first. */
    groups: string[];
    /** With its H1, ids that no other chapter has, and every fold open. */
    html: Html;
    has_banner_heading: boolean;
    language: string;
    direction: 'ltr' | 'rtl';
    /** Those that are about this page, and not about its whole version or language. */
    banners: Banner[];
}
export interface TemplatePrint {
    /** Each print page of this language and version, titled by its first and last section. Mostly there is one. */
    parts: Choice[];
    /** Which of them this is, from 1. */
    position: number;
    contents: PrintContentsItem[];
    chapters: PrintChapter[];
    /** The module that draws diagrams, if a chapter has one. */
    diagram_script: string;
}
export interface TemplateContext {
    site: TemplateSite;
    page: TemplatePage;
    route: {
        type: PageType;
        is_front_page: boolean;
        is_post_index: boolean;
        path: string;
        url: string;
    };
    /** `head_tags`: description, canonical, robots, icons, alternates, share tags, JSON-LD and generator. */
    meta: HeadValues & {
        head_tags: Html;
    };
    language: string;
    direction: 'ltr' | 'rtl';
    navigation: NavigationItem[];
    /** The first page of the docs, after the home page. */
    start: Link | null;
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
    /** By the calendar that the page's language writes dates in. */
    archive: {
        year: number;
        title: string;
        items: PageSummary[];
    }[] | null;
    print: TemplatePrint | null;
    /** The author whose page this is. */
    author: Author | null;
    blogs: (Choice & {
        archive_url: string;
    })[];
    books: (Choice & {
        description: string;
    })[];
    locales: (Choice & Counterpart & {
        language: string;
    })[];
    versions: (Choice & Counterpart & {
        state: VersionState;
    })[];
    /** The pages that list all categories, tags and authors. */
    taxonomies: Link[];
    /** On a 404 page: each language's, with the URL path `below` which readers expect that language. */
    not_found_pages: {
        language: string;
        url: string;
        below: string;
    }[];
    /** `.zeropress/data/NAME.yml` or `.json`, as `data.NAME`. */
    data: JsonObject;
}
