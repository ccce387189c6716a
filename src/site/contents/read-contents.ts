import { error, notice, type Diagnostic } from '../../core/diagnostic.js';
import { isMarkdown, joinPath, pathWithin } from '../../core/paths.js';
import type { DocumentStore, OpenedPage } from '../../documents/document-store.js';
import type { StoredDocument } from '../../documents/stored-document.js';
import type { ForeignSyntax } from '../../markdown/document.js';
import { mountOf } from '../../source/mounts.js';
import { hidingRule } from '../../source/publication/file-rules.js';
import { pathsOf } from '../../source/reads.js';
import { NOWHERE } from '../versions/mounts.js';
import type { Candidate, Content, ReadVersion, SiteContext, VersionSource } from '../site.js';
import { factsOf, pageSourceOf, withReference } from '../versions/page-sources.js';
import { candidateOf, contentOf, isBroken, isOptional, leaveOutOptional } from './candidates.js';
import { assignKeys, defaultLocaleFolderOf } from './keys.js';
import { markPosts } from './posts.js';
import { isRedirect } from './redirecting-pages.js';
import { reportUntitled, withoutSkipped, withSidebarTitles, withTitles } from './titles.js';
import { readSummaries, writtenSidebarsOf, type Summary } from './written-sidebars.js';
import { addForeign, foreignDiagnostic } from '../../markdown/foreign.js';

/** What is decided of a version's pages before any is parsed. */
interface Verdict {
  pages: Candidate[];
  /** Pages that are only a redirect. */
  forwards: Candidate[];
  summaries: Summary[];
  blogFolders: Map<string, number>;
  defaultLocaleFolder: string;
}

/**
 * Judges a version's pages, parses those that are let through, and gives each its title. `onParsed` sees the
 * Documents before anything is said of them, since their comments may silence it.
 */
export async function readContents(
  site: SiteContext,
  found: VersionSource,
  store: DocumentStore,
  onParsed: (documents: Iterable<StoredDocument>) => void,
): Promise<ReadVersion> {
  const version = await withReference(site, found, store);
  const source = await pageSourceOf(site, version);
  const opened = store.open(source);
  const said: Diagnostic[] = [];
  const verdict = await judge(site, { ...version, report: (diagnostic) => said.push(diagnostic) }, opened);
  const { pages, forwards, summaries, blogFolders, defaultLocaleFolder } = verdict;

  // A withheld page is parsed only for a comment that may silence what was said of it.
  const mentioned = new Set(said.map(({ file }) => file));
  const admitted = new Map([...pages, ...forwards].map((page) => [page.file, page]));
  const wanted = opened.map(({ input }) => input).filter(({ id }) => admitted.has(id) || mentioned.has(id));
  const published = wanted.flatMap(({ id }) => admitted.get(id) ?? []);
  const documents = await store.parse(source, wanted, factsOf(site, version, published));
  onParsed(documents.values());
  said.forEach(version.report);

  const parsed = (candidate: Candidate): Content | [] => {
    const document = documents.get(candidate.file);
    return document ? contentOf(version, candidate, document) : [];
  };
  const titled = withoutSkipped(site, version, withTitles(version, withoutUnmendable(version, pages.flatMap(parsed))));
  const writtenSidebars = new Map(
    site.locales.map((locale) => [locale, writtenSidebarsOf(site, version, { summaries, contents: titled }, locale)]),
  );
  const contents = withSidebarTitles(titled, writtenSidebars);

  reportUntitled(site, version, contents);
  reportFaults(version, contents);
  reportForeignSyntax(
    version,
    contents.filter((content) => !isRedirect(version, content)),
  );
  reportHiddenPages(version, contents);
  if (opened.length === 0) reportEmpty(site, version);
  return {
    ...version,
    contents: new Map(contents.map((content) => [content.file, content])),
    forwards: forwards.flatMap(parsed),
    writtenSidebars,
    blogFolders,
    defaultLocaleFolder,
  };
}

/** Tells the version's Publication of each page that is a draft, is not yet due, or has lost its place to another. */
async function judge(site: SiteContext, version: VersionSource, opened: OpenedPage[]): Promise<Verdict> {
  const summaries = await readSummaries(site, version);
  const candidates = opened
    .filter(({ input }) => !version.files.publication.omissions.has(input.id))
    .flatMap((page) => candidateOf(site, version, page) ?? []);
  const isForward = (candidate: Candidate): boolean => isRedirect(version, candidate);
  const keyed = assignKeys(
    site,
    version,
    candidates.filter((candidate) => !isForward(candidate)),
  );
  const { contents: pages, blogFolders } = markPosts(site, version, keyed);
  const defaultLocaleFolder = defaultLocaleFolderOf(site, candidates);
  return { pages, forwards: candidates.filter(isForward), summaries, blogFolders, defaultLocaleFolder };
}

/** Nobody can mend an old page, and one whose front matter is unreadable may be a draft. */
function withoutUnmendable(version: VersionSource, contents: Content[]): Content[] {
  return contents.filter((content) => {
    if (!(version.isPast || isOptional(version, content)) || !isBroken(content)) return true;
    const [fault] = content.faults.filter(({ severity }) => severity === 'error');
    if (version.isPast) {
      content.faults.forEach(version.report);
      version.files.publication.withhold(content.file, { kind: 'unpublished', reason: 'it has an error' });
    } else leaveOutOptional(version, content, `it has an error on line ${fault?.line ?? 1} (${fault?.message})`);
    return false;
  });
}

/** A line of a component that fails on many pages is reported for the first. */
function reportFaults({ report }: VersionSource, contents: Content[]): void {
  const failedLines = new Set<string>();
  for (const fault of contents.flatMap(({ faults }) => faults)) {
    const line = `${fault.line} ${fault.file}`;
    if (fault.code === 'component-failed' && failedLines.size === failedLines.add(line).size) continue;
    report(fault);
  }
}

/** Reports each kind of syntax once, at its first place. */
function reportForeignSyntax(version: VersionSource, contents: Content[]): void {
  const kinds = new Map<string, ForeignSyntax>();
  for (const { document } of contents) for (const found of document.summary.foreign) addForeign(kinds, found);
  for (const found of kinds.values()) version.report(foreignDiagnostic(found));
}

/** One notice for each hidden file or folder, unless its Markdown is there to be included. */
function reportHiddenPages({ files, mounts, policy, report }: VersionSource, contents: Content[]): void {
  // Beside a generator, these are its own partials, which it does not publish either.
  if (policy.reporting === 'lenient') return;
  const included = new Set(contents.flatMap(({ document }) => pathsOf(document.summary.reads, 'file')));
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
  // What is wrong with a folder that cannot be used has been said, and is the cause.
  if (version.sourceFolder === NOWHERE)
    site.report(error('source-empty', 'The folder of pages cannot be used, so there is nothing to publish.'));
  else site.report(error('source-empty', message, { file: version.sourceFolder }));
}
