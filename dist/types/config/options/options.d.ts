import type { Environment } from '../../repository/types.js';
/** How far a build has come. */
export interface Progress {
    /** Pages are read, and then files are written. */
    stage: 'read' | 'write';
    /** How many of this stage's `total` are done. */
    done: number;
    total: number;
}
/**
 * What to read, and how strictly. Paths are absolute or relative to `cwd`, and may be `file:` URLs. Null is the same as
 * unset.
 */
export interface SiteOptions {
    /** The folder of Markdown. Default `docs`, or else the folder that the repository's generator config names. */
    source?: string;
    /** In place of `source`: all the Markdown that git tracks, and only the files that it uses. */
    wholeRepository?: boolean;
    /** The folder of files to copy as they are. Default: the source. */
    publicDir?: string;
    /** `docs` (default), `docs1`, `docs2` or `plain`. */
    theme?: string;
    /** A theme of your own, laid over `theme`. */
    themePath?: string;
    /** Default `<source>/.zeropress/config.json`. */
    config?: string;
    /** Beats the config's `site.url`. */
    siteUrl?: string;
    /** Leave out Markdown that has no title, instead of failing. */
    skipUntitledMarkdown?: boolean;
    /** Do not report broken links. */
    skipLinkCheck?: boolean;
    /** Publish each page's Markdown beside it. Default true. */
    copyMarkdownSource?: boolean;
    /** Give a page with no title one from its first heading or its file's name. */
    inferTitles?: boolean;
    /** Warnings fail the build. */
    strict?: boolean;
    /** Publish drafts and future posts, with a banner. */
    drafts?: boolean;
    /** A build for review: not indexed, with no sitemap, a banner, and canonical links to the config's `site.url`. */
    preview?: boolean;
    /** Run the audit's rules. */
    audit?: boolean;
    /** A git ref. Only faults that it lacks are reported, and so is each of its addresses that is gone. */
    since?: string;
    /** A sitemap file or a built folder, whose addresses must still be served. */
    oldSite?: string;
    /** A GitHub token. With it, a workflow's build asks the API for the Pages URL and for dates. */
    token?: string;
    /** Where `.zeropress/` goes, and where paths in diagnostics start. Default `process.cwd()`. */
    cwd?: string;
    /** Where a workflow's `GITHUB_*` facts are read from. Default `process.env`. */
    env?: Environment;
    /** Worker threads beside the main one. Default: as many as the work pays for. */
    workers?: number;
    /** Use `.zeropress/cache`. Default true. */
    cache?: boolean;
    /** The build calls this as it reads pages and writes files. */
    onProgress?: (progress: Progress) => void;
}
/** The options of {@link build}. */
export interface BuildOptions extends SiteOptions {
    /** The folder that the site replaces, if the build succeeds. Default `_site`. */
    destination?: string;
}
