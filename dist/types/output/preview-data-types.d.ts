import type { Diagnostic } from '../core/diagnostic.js';
import type { JsonObject, Scalar } from '../core/json.js';
/** A page or post. URLs have the base path; times are ISO, in UTC. */
export interface PageData {
    /** The `id` of the page's front matter. */
    id: string | null;
    type: 'page' | 'post';
    title: string;
    /** From front matter, or else the first real paragraph. */
    description: string;
    /** Its address, with the base path and the route style. */
    url: string;
    /** Its address without them. */
    route: string;
    /** From the working directory. */
    file: string;
    /** Its folder in the source, without a language's: `guides/deploy`, or empty at the root. */
    section: string;
    /** A language tag, such as `en`. */
    language: string;
    /** The version's label, in a site that has versions. */
    version: string | null;
    /** When it was published. */
    date: string | null;
    /** When it was last changed. */
    updated: string | null;
    /**
     * The tags of the front matter, under whichever key it spells them. `categories` and `authors` are read in the same
     * way.
     */
    tags: string[];
    categories: string[];
    authors: string[];
    /** The series that a post is part of, and its place there. */
    series: {
        title: string;
        position: number;
    } | null;
    /** A draft or future post, which is there only under `drafts`. */
    draft: boolean;
    /** `noindex` keeps it from search engines, and `delist` also from the sitemap and the site's search. */
    discoverability: 'default' | 'noindex' | 'delist';
    /** All of its front matter, as written. */
    frontMatter: JsonObject;
}
/** An item of a menu. */
export interface MenuData {
    title: string;
    url: string;
    target: '_self' | '_blank';
    type: string;
    meta: Record<string, Scalar>;
    children: MenuData[];
}
/** The format of `.zeropress/preview-data.json`. */
export interface SiteData {
    version: 1;
    site: {
        title: string;
        description: string;
        url: string | null;
        basePath: string;
        language: string;
    };
    menus: Record<string, {
        name: string;
        items: MenuData[];
    }>;
    collections: Record<string, {
        title: string;
        description: string;
        urls: string[];
    }>;
    pages: PageData[];
}
/** A page of a {@link LoadedSite}. */
export interface LoadedPage extends PageData {
    /** The headings, in the page's order. */
    headings: {
        level: number;
        id: string;
        text: string;
    }[];
    /** The rendered Markdown, with its H1 and without the theme. */
    html(): string;
}
/** A site that has been read and checked but not written. If it could not be read, it has no pages. */
export interface LoadedSite {
    /** No error, and under `strict` no warning. */
    ok: boolean;
    diagnostics: Diagnostic[];
    /** The site's own data, or null if the site could not be read. */
    site: SiteData['site'] | null;
    /** The working tree's first, and the default language's first within each version. */
    pages: LoadedPage[];
    /** The page whose front matter has this `id`. */
    byId(id: string): LoadedPage | undefined;
    /** The pages with a tag, in any spelling that leads to the same tag page. */
    byTag(tag: string): LoadedPage[];
    /** The pages in a folder of the source, and in those below it. */
    bySection(section: string): LoadedPage[];
}
