/**
 * Build, check or read a site from your own program. These functions never print, and never throw for bad input.
 *
 * @packageDocumentation
 */
import type { BuildOptions, SiteOptions } from './config/options/options.js';
import type { BuildReport } from './output/build-report.js';
import type { LoadedSite } from './output/preview-data-types.js';
export type { BuildOptions, Progress, SiteOptions } from './config/options/options.js';
export type { ApiChanges, BuildReport, ChangedPage, ChangedSymbol, Changes, SkippedFile, } from './output/build-report.js';
export type { LoadedPage, LoadedSite, MenuData, PageData, SiteData } from './output/preview-data-types.js';
export type { Diagnostic, Severity } from './core/diagnostic.js';
export * from './core/slug-policy.js';
export type { TemplateContext } from './theme/context.js';
/**
 * Builds a site. Problems are in the report: this neither throws nor prints.
 *
 * @example
 * const report = await build({ source: 'docs', destination: '_site' });
 * if (!report.ok) console.log(report.diagnostics);
 */
export declare function build(options?: BuildOptions): Promise<BuildReport>;
/** Does all that {@link build} does, with the audit, but writes no site. */
export declare function check(options?: SiteOptions): Promise<BuildReport>;
/** Reads and checks a site without writing anything, for a program that lists or looks up its pages. */
export declare function loadSite(options?: SiteOptions): Promise<LoadedSite>;
