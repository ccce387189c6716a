import { isDeepStrictEqual } from 'node:util';
import { about, notice, type Diagnostic } from '../../core/diagnostic.js';
import { extensionOf, isNotebookPage, MARKDOWN_EXTENSION } from '../../core/paths.js';
import type { OpenedPage } from '../../documents/document-store.js';
import type { StoredDocument } from '../../documents/stored-document.js';
import type { Conventions, SourceFile } from '../../source/conventions.js';
import type { FrontMatter, PageMeta } from '../../source/front-matter-types.js';
import { readPageMeta } from '../../source/page-meta.js';
import { readStatus, type PageStatus } from '../../source/publication/page-status.js';
import { HOME_KEY } from '../editions.js';
import type { Candidate, Content, SiteContext, VersionSource } from '../site.js';
import { splitLocale } from './locales.js';
import { withRedirect } from './redirecting-pages.js';

interface Reading {
  conventions: Conventions;
  meta: PageMeta;
  status: PageStatus;
  faults: Diagnostic[];
}

/** `dev` builds the Site again after each edit, from pages that mostly have not changed. */
const readings = new WeakMap<FrontMatter, Reading>();

export function isBroken({ faults }: Content): boolean {
  return faults.some(({ severity }) => severity === 'error');
}

/** An opened page with its key and language, unless its front matter keeps it back. */
export function candidateOf(site: SiteContext, version: VersionSource, page: OpenedPage): Candidate | undefined {
  const { id: file, path: sitePath, pathInFolder, isDocs } = page.input;
  const found = { file, path: sitePath, pathInFolder, isDocs };
  const { meta, status } = readingOf(found, page.head.frontMatter, version);
  if (status.said) version.report(status.said);
  if (status.status === 'withheld' || (status.status === 'draft' && !site.settings.drafts)) {
    const reason = status.status === 'withheld' ? status.reason : 'it is a draft';
    version.files.publication.withhold(file, { kind: 'unpublished', reason });
    return undefined;
  }
  const { locale = site.locales[0], path } = splitLocale(found.path, site.locales);
  const key = file === version.readme ? HOME_KEY : withoutExtension(path);
  const unpublished = status.status === 'draft' ? 'draft' : undefined;
  return { ...found, ...page, key, locale, meta, unpublished };
}

/** A candidate once it is parsed, as yet with no title. */
export function contentOf(version: VersionSource, candidate: Candidate, document: StoredDocument): Content {
  // Parsing may have changed the front matter, as a variable in the title does.
  const [written, parsed] = [candidate.head.frontMatter, document.summary.frontMatter];
  const { meta, faults } = readingOf(
    candidate,
    isDeepStrictEqual(written.values, parsed.values) ? written : parsed,
    version,
  );
  const untitled = { title: '', titleIsInferred: false, hasBanner: false };
  const content = { ...candidate, ...untitled, document, meta, faults: [...document.summary.diagnostics, ...faults] };
  // A page with `redirect_to` is a redirect already.
  return meta.redirectTo ? content : withRedirect(version, content);
}

export function withoutExtension(path: string): string {
  return path.replace(MARKDOWN_EXTENSION.test(path) ? MARKDOWN_EXTENSION : /\.[^./]+$/, '');
}

/** A notebook, or an `.mdx` file in a plain folder, may be there for some other tool, so it must not fail the build. */
export function isOptional(version: VersionSource, { file }: Candidate): boolean {
  return isNotebookPage(file) || (version.policy.mdxPages === 'optional' && extensionOf(file) === 'mdx');
}

/** `reason` completes "because …". */
export function leaveOutOptional(version: VersionSource, { file }: Candidate, reason: string): void {
  if (isNotebookPage(file)) {
    const message = `This notebook is not a page, because ${reason}. Mend that, or add it to "exclude".`;
    return version.report(about([], notice('page-notebook', message, { file })));
  }
  version.files.publication.withhold(file, { kind: 'unpublished', reason, isPlainFile: true });
  const message = `This MDX file is not a page, because ${reason}. Mend that to publish it, or add it to "exclude".`;
  version.report(about([], notice('page-mdx', message, { file })));
}

function readingOf(found: SourceFile, written: FrontMatter, { conventions, policy }: VersionSource): Reading {
  const known = readings.get(written);
  if (known && (known.conventions === conventions || !(known.conventions.frontMatter ?? conventions.frontMatter)))
    return known;
  const values = conventions.frontMatter?.({ ...found, frontMatter: written.values });
  const frontMatter = values ? { ...written, values } : written;
  const faults: Diagnostic[] = [];
  const meta = readPageMeta(frontMatter, found.file, (fault) => {
    // To a generator's theme, a key of ours may mean something else.
    const isForgiven = policy.reporting === 'lenient' && /^front-matter-(?:value|path)$/.test(fault.code);
    faults.push(isForgiven ? { ...fault, severity: 'notice' } : fault);
  });
  const reading = { conventions, meta, status: readStatus(frontMatter, found.file), faults };
  readings.set(written, reading);
  return reading;
}
