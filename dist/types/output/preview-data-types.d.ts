import type { Diagnostic } from '../core/diagnostic.js';
import type { JsonObject, Scalar } from '../core/json.js';
/** A page or post. URLs have the base path; times are ISO, in UTC. */
export interface PageData {
    id: string | null;
    type: 'page' | 'post';
    title: string;
    /** From front matter, or else the first real paragraph. */
    description: string;
    url: string;
    route: string;
    /** From the working directory. */
    file: string;
    /** Its folder in the source, without a language's: `guides/deploy`, or empty at the root. */
    section: string;
    language: string;
    /** The version's label, in a site that has versions. */
    version: string | null;
    date: string | null;
    updated: string | null;
    tags: string[];
    categories: string[];
    authors: string[];
    series: {
        title: string;
        position: number;
    } | null;
    /** A draft or future post, which is there only under `drafts`. */
    draft: boolean;
    discoverability: 'default' | 'noindex' | 'delist';
    /** As written. */
    frontMatter: JsonObject;
}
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
export interface LoadedPage extends PageData {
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
    ok: boolean;
    diagnostics: Diagnostic[];
    site: SiteData['site'] | null;
    /** The working tree's first, and the default language's first within each version. */
    pages: LoadedPage[];
    byId(id: string): LoadedPage | undefined;
    /** In any spelling that leads to the same tag page. */
    byTag(tag: string): LoadedPage[];
    /** The pages in a folder of the source, and in those below it. */
    bySection(section: string): LoadedPage[];
}
