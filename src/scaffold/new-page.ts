import { join, resolve } from 'node:path';
import { dump } from 'js-yaml';
import type { Config, LoadedConfig } from '../config/config.js';
import { loadConfig } from '../config/load-config.js';
import { workingDirectory } from '../config/options/locations.js';
import { error, notice, type Diagnostic, type Report } from '../core/diagnostic.js';
import type { JsonObject } from '../core/json.js';
import { isMarkdown, joinPath, nameOf } from '../core/paths.js';
import { sourceOf } from '../pipeline/run.js';
import { folderHolds, pathFrom } from '../repository/disk-paths.js';
import { DiskTree } from '../repository/trees/disk-tree.js';
import { matcherOf } from '../source/content-type-check.js';
import { loadContentTypes } from '../source/content-types.js';
import { splitFrontMatter } from '../source/front-matter.js';
import type { SiteOptions } from '../config/options/options.js';
import { placePage } from './place-page.js';
import { sampleObject } from './sample-value.js';
import { createFile, type Scaffolded } from './scaffolded.js';
import { surveySite } from './survey-site.js';

export interface NewPageOptions extends SiteOptions {
  /** `page` (default), `post`, `component`, or the name of a content type. */
  kind?: string;
  /** A title, or a path from the source or the working directory. */
  name: string;
  title?: string;
}

/** Writes one page whose front matter fits its content types. It overwrites nothing. */
export async function newPage(options: NewPageOptions): Promise<Scaffolded> {
  const cwd = workingDirectory(options);
  const sourceFolder = resolve(cwd, (await sourceOf({ ...options, cache: false })) || 'docs');
  const diagnostics: Diagnostic[] = [];
  const report: Report = ({ file, ...rest }) =>
    diagnostics.push({ ...rest, ...(file !== undefined && { file: pathFrom(cwd, resolve(cwd, file)) }) });
  const loaded = await loadConfig(
    { source: new DiskTree(sourceFolder), configFile: options.config && resolve(cwd, options.config) },
    report,
  );
  if (!loaded) return { files: [], diagnostics };

  // A content type of this name keeps the meaning that it has always had.
  if (options.kind === 'component' && !Object.hasOwn(loaded.config.content_types, 'component')) {
    return (await import('./new-component.js')).newComponent(options.name, sourceFolder, cwd);
  }

  const source = new DiskTree(sourceFolder);
  const now = new Date().toISOString();
  // In UTC, as the build reads it: a date that is still to come there would hide the post.
  const today = now.slice(0, 10);
  const name = fromSource(options.name, cwd, sourceFolder);
  const { path, title, isPost } = placePage(options.kind ?? 'page', name, today, loaded.config, source);
  const pages = source.list('').filter((entry) => isMarkdown(entry.name));
  const home = pages.find((entry) => /^(?:index|readme)\./i.test(entry.name));
  const known = { title: options.title || title, ...(isPost && { date: dateInName(path) ?? today }) };
  const values = fitTypes(known, loaded.config, path, now, `/${home?.name ?? path}`);
  const text = `---\n${dump(values, { lineWidth: -1 })}---\n\n`;

  const file = createFile(cwd, join(sourceFolder, path), text);
  if (file.outcome === 'kept') {
    report(error('scaffold-exists', 'This file already exists. Choose another name.', { file: file.path }));
    return { files: [], diagnostics };
  }
  await reportMisfits(loaded, { path, file: file.path, text }, report);
  if (!options.wholeRepository) await reportIfWithheld(options, path, file.path, report);
  return { files: [file], diagnostics };
}

/** Our config, another generator's or a folder's name may keep the page back, and only the build knows them all. */
async function reportIfWithheld(options: SiteOptions, path: string, file: string, report: Report): Promise<void> {
  const version = (await surveySite(options))?.current;
  const omission = version?.files.publication.omissionOf(joinPath(version.namedFolder, path));
  if (!omission) return;
  const message = `This page will not be published, because ${omission.reason}. Change that, or move the page.`;
  report(notice('file-left-out', message, { file }));
}

/** A shell completes `docs/guides/`, so a path may start with the source folder. */
function fromSource(name: string, cwd: string, sourceFolder: string): string {
  const absolute = resolve(cwd, name);
  if (absolute === sourceFolder || cwd === sourceFolder || !folderHolds(sourceFolder, absolute)) return name;
  return `./${pathFrom(sourceFolder, absolute)}${name.endsWith('/') ? '/' : ''}`;
}

function dateInName(path: string): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(nameOf(path))?.[0];
}

function fitTypes(known: JsonObject, config: Config, path: string, now: string, page: string): JsonObject {
  return Object.values(config.content_types)
    .filter(({ match }) => matcherOf(match)(path))
    .reduce((values, { schema }) => sampleObject(schema, values, { root: schema, now, page }), known);
}

/** What could not be made up, such as text to fit a pattern, is left to the author as a warning. */
async function reportMisfits(
  loaded: LoadedConfig,
  { path, file, text }: { path: string; file: string; text: string },
  report: Report,
): Promise<void> {
  const warn: Report = (diagnostic) => report({ ...diagnostic, severity: 'warning' });
  const check = await loadContentTypes(loaded, warn);
  check({ path, file, frontMatter: splitFrontMatter(text, file, warn).frontMatter }, () => true);
}
