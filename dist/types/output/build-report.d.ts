import type { Diagnostic } from '../core/diagnostic.js';
export interface SkippedFile {
    file: string;
    reason: string;
}
/** What `build` and `check` return, and `.zeropress/build-report.json` holds. */
export interface BuildReport {
    version: 1;
    /** No error, and under `strict` no warning. The destination was replaced only if this is true. */
    ok: boolean;
    /** Errors, then warnings, then notices; each by file and line. */
    diagnostics: Diagnostic[];
    errors: number;
    warnings: number;
    /** Absolute. Null for `check`. */
    destination: string | null;
    /** With no trailing slash. Null when unknown. */
    siteUrl: string | null;
    /** Absolute. Null if the report could not be written. */
    reportFile: string | null;
    /** HTML pages, without redirects and the 404 page. */
    pages: number;
    files: number;
    bytes: number;
    milliseconds: number;
    markdown: {
        discovered: number;
        published: number;
        skipped: number;
        cached: number;
    };
    skipped: SkippedFile[];
    frontPage: {
        type: 'theme_index' | 'markdown' | 'html' | 'readme';
        file?: string;
    } | null;
    copyMarkdownSource: boolean;
    customHtml: ('head_end' | 'body_end')[];
}
