import { error, notice, warning } from '../../core/diagnostic.js';
import { isMarkdown, joinPath, pathWithin } from '../../core/paths.js';
import type { StoredDocument } from '../../documents/stored-document.js';
import type { ForeignSyntax } from '../../markdown/document.js';
import { mountOf } from '../../source/mounts.js';
import { hidingRule } from '../../source/publication/file-rules.js';
import type { Content, ReadVersion, SiteContext, VersionSource } from '../site.js';
import { candidateOf, faultsOf, isBroken, isOptional, leaveOutOptional } from './candidates.js';
import { assignKeys, defaultLocaleFolderOf } from './keys.js';
import { markPosts } from './posts.js';
import { withTitles } from './titles.js';
import { reportUntitled, withoutSkipped, withSidebarTitles } from './untitled.js';
import { readSummaries, writtenSidebarsOf } from './written-sidebars.js';

/** Decides which of a version's parsed files are pages, and under what key and title. */
export async function readContents(
  site: SiteContext,
  version: VersionSource,
  documents: Map<string, StoredDocument>,
): Promise<ReadVersion> {
  const summaries = await readSummaries(site, version);
  const candidates = [...documents]
    .filter(([file]) => !version.files.publication.omissions.has(file))
    .flatMap(([file, document]) => candidateOf(site, version, file, document) ?? []);
  const isForward = ({ meta }: Content): boolean => version.dialect !== undefined && meta.redirectTo !== undefined;

  const keyed = assignKeys(
    site,
    version,
    candidates.filter((content) => !isForward(content)),
  );
  const { contents: due, blogFolders } = markPosts(site, version, keyed);
  const titled = withoutSkipped(site, version, withTitles(version, withoutUnmendable(version, due)));
  const writtenSidebars = new Map(
    site.locales.map((locale) => [locale, writtenSidebarsOf(site, version, { summaries, contents: titled }, locale)]),
  );
  const contents = withSidebarTitles(titled, writtenSidebars);

  reportUntitled(site, version, contents);
  for (const content of contents) faultsOf(content).forEach(version.report);
  reportForeignSyntax(version, contents);
  reportHiddenPages(version, contents);
  if (documents.size === 0) reportEmpty(site, version);
  return {
    ...version,
    contents: new Map(contents.map((content) => [content.file, content])),
    forwards: candidates.filter(isForward),
    writtenSidebars,
    blogFolders,
    defaultLocaleFolder: defaultLocaleFolderOf(site, candidates),
  };
}

/** Nobody can mend an old page, and one whose front matter is unreadable may be a draft. */
function withoutUnmendable(version: VersionSource, contents: Content[]): Content[] {
  return contents.filter((content) => {
    if (!(version.isPast || isOptional(version, content)) || !isBroken(content)) return true;
    const [fault] = faultsOf(content).filter(({ severity }) => severity === 'error');
    if (version.isPast) {
      faultsOf(content).forEach(version.report);
      version.files.publication.withhold(content.file, { kind: 'unpublished', reason: 'it has an error' });
    } else leaveOutOptional(version, content, `it has an error on line ${fault?.line ?? 1} (${fault?.message})`);
    return false;
  });
}

/** One warning for each kind, at its first place. */
function reportForeignSyntax(version: VersionSource, contents: Content[]): void {
  const kinds = new Map<string, ForeignSyntax>();
  for (const found of contents.flatMap(({ document }) => document.summary.foreign)) {
    const first = kinds.get(found.kind);
    kinds.set(found.kind, first ? { ...first, count: first.count + found.count } : found);
  }
  for (const { kind, advice, count, file, line } of kinds.values()) {
    const uses = count === 1 ? 'once' : `${count} times, first here`;
    version.report(
      warning('foreign-syntax', `${kind} cannot run here (it is used ${uses}). ${advice}`, { file, line }),
    );
  }
}

/** One notice for each hidden file or folder, unless its Markdown is there to be included. */
function reportHiddenPages({ files, mounts, dialect, report }: VersionSource, contents: Content[]): void {
  // Beside a generator, these are its own partials, which it does not publish either.
  if (dialect) return;
  const included = new Set(contents.flatMap(({ document }) => document.summary.includes.map(({ path }) => path)));
  for (const [file, { kind }] of files.publication.omissions) {
    if (kind !== 'hidden' || included.has(file)) continue;
    const { folder = '' } = mountOf(mounts, file) ?? {};
    const rule = hidingRule(pathWithin(folder, file) ?? '');
    if (!rule) continue;
    const subject = isMarkdown(rule.start) ? 'This file is not a page' : 'The Markdown in this folder is not published';
    const message = `${subject}, because ${rule.reason}. To publish it, add "${rule.start}" to "include" in the config; to silence this, add it to "exclude".`;
    report(notice('page-hidden', message, { file: joinPath(folder, rule.start) }));
  }
}

function reportEmpty(site: SiteContext, version: VersionSource): void {
  if (!version.isCurrent || site.loaded.config.front_page.type === 'html') return;
  const message = 'There is no .md file to publish in this folder. Add one, such as index.md, or name another source.';
  site.report(error('source-empty', message, { file: version.sourceFolder }));
}
