import type { Diagnostic } from '../core/diagnostic.js';
export interface SkippedFile {
    file: string;
    reason: string;
}
export interface ChangedPage {
    /** From the working directory. */
    file: string;
    title: string;
    /** With the base path. For a removed page, the one that it had. */
    url: string;
}
/** A symbol or an operation of the reference. */
export interface ChangedSymbol {
    name: string;
    /** The symbol's kind, such as `class`, `method` or `operation`. */
    kind: string;
    /** Each overload on a line. An operation also has a line for each parameter, property and response. */
    signature: string;
    /** The symbol's URL, with the base path. A removed symbol has the one that it had before. */
    url: string;
}
/** How the reference differs. The members of a class that was added or removed are not listed. */
export interface ApiChanges {
    added: ChangedSymbol[];
    removed: ChangedSymbol[];
    /** `before` is the signature that each one had. */
    changed: (ChangedSymbol & {
        before: string;
    })[];
}
/** What `since` found. */
export interface Changes {
    /** The commit that the site was compared with. */
    commit: string;
    added: ChangedPage[];
    /** Pages whose file was edited, or whose text differs through anything that they show. */
    changed: ChangedPage[];
    /** Pages with another address. `from` is the one that they had. */
    moved: (ChangedPage & {
        from: string;
    })[];
    removed: ChangedPage[];
    api: ApiChanges;
    /** The absolute path of `changes.html`, which shows all of this. It is null if the file could not be written. */
    file: string | null;
    /** The new ones are in `diagnostics`. */
    faults: {
        new: number;
        old: number;
        mended: number;
    };
}
/** What `build` and `check` return, and `.zeropress/build-report.json` holds. */
export interface BuildReport {
    /** The version of this format. */
    version: 1;
    /** No error, and under `strict` no warning. The destination was replaced only if this is true. */
    ok: boolean;
    /** Errors, then warnings, then notices; each by file and line. */
    diagnostics: Diagnostic[];
    /** How many of the diagnostics are errors. */
    errors: number;
    /** How many of the diagnostics are warnings. */
    warnings: number;
    /** Absolute. Null for `check`. */
    destination: string | null;
    /** With no trailing slash. Null when unknown. */
    siteUrl: string | null;
    /** Whether the build was a preview, which is served at `siteUrl`. */
    preview: boolean;
    /** Absolute. Null if the report could not be written. */
    reportFile: string | null;
    /** HTML pages, without redirects and the 404 page. */
    pages: number;
    /** How many files the site has. */
    files: number;
    /** The size of those files together. */
    bytes: number;
    /** How long the run took. */
    milliseconds: number;
    /** How many Markdown files were found, published, left out, and taken from the cache. */
    markdown: {
        discovered: number;
        published: number;
        skipped: number;
        cached: number;
    };
    /** The files that were left out, each with its reason. */
    skipped: SkippedFile[];
    /** What the site's first page was made from. */
    frontPage: {
        type: 'theme_index' | 'markdown' | 'html' | 'readme';
        file?: string;
    } | null;
    /** Whether pages are also published as Markdown. */
    copyMarkdownSource: boolean;
    /** Null unless `since` named a commit. */
    changes: Changes | null;
    /** The places where the config adds its own HTML. */
    customHtml: ('head_end' | 'body_end')[];
}
