import { notice, type Diagnostic } from '../../core/diagnostic.js';
import { extensionOf, MARKDOWN_EXTENSION, nameOf } from '../../core/paths.js';
import type { StoredDocument } from '../../documents/stored-document.js';
import type { Conventions, SourceFile } from '../../source/conventions.js';
import type { PageMeta } from '../../source/front-matter-types.js';
import { readPageMeta } from '../../source/page-meta.js';
import { readStatus, type PageStatus } from '../../source/publication/page-status.js';
import { HOME_KEY } from '../editions.js';
import type { Content, SiteContext, VersionSource } from '../site.js';
import { splitLocale } from './locales.js';

interface Reading {
  conventions: Conventions;
  meta: PageMeta;
  status: PageStatus;
  faults: Diagnostic[];
}

/** `dev` builds the Site again after each edit, from Documents that mostly have not changed. */
const readings = new WeakMap<StoredDocument, Reading>();

/** The faults of a page's own text. They are said only if it is published. */
export function faultsOf({ document }: Content): Diagnostic[] {
  return readings.get(document)?.faults ?? [];
}

export function isBroken(content: Content): boolean {
  return faultsOf(content).some(({ severity }) => severity === 'error');
}

/** A parsed file as an untitled page, unless its front matter keeps it back. */
export function candidateOf(
  site: SiteContext,
  version: VersionSource,
  file: string,
  document: StoredDocument,
): Content | undefined {
  const found = version.files.pages.get(file) ?? { file, path: nameOf(file), pathInFolder: nameOf(file), isDocs: true };
  const { meta, status } = readingOf(found, document, version);
  if (status.said) version.report(status.said);
  if (status.status === 'withheld' || (status.status === 'draft' && !site.settings.drafts)) {
    const reason = status.status === 'withheld' ? status.reason : 'it is a draft';
    version.files.publication.withhold(file, { kind: 'unpublished', reason });
    return undefined;
  }
  const { locale = site.locales[0], path } = splitLocale(found.path, site.locales);
  const key = file === version.readme ? HOME_KEY : withoutExtension(path);
  const unpublished = status.status === 'draft' ? 'draft' : undefined;
  return { ...found, key, locale, document, meta, unpublished, title: '', titleIsInferred: false, hasBanner: false };
}

export function withoutExtension(path: string): string {
  return path.replace(MARKDOWN_EXTENSION.test(path) ? MARKDOWN_EXTENSION : /\.[^./]+$/, '');
}

/** An `.mdx` file in a plain folder may be some other tool's, so it must not fail the build. */
export function isOptional(version: VersionSource, { file }: Content): boolean {
  return !version.dialect && extensionOf(file) === 'mdx';
}

/** `reason` completes "because …". */
export function leaveOutOptional(version: VersionSource, { file }: Content, reason: string): void {
  version.files.publication.withhold(file, { kind: 'unpublished', reason });
  const message = `This MDX file is not a page, because ${reason}. Mend that to publish it, or add it to "exclude".`;
  version.report(notice('page-mdx', message, { file }));
}

function readingOf(found: SourceFile, document: StoredDocument, { conventions, dialect }: VersionSource): Reading {
  const known = readings.get(document);
  if (known && (known.conventions === conventions || !(known.conventions.frontMatter ?? conventions.frontMatter)))
    return known;
  const written = document.summary.frontMatter;
  const values = conventions.frontMatter?.({ ...found, frontMatter: written.values });
  const frontMatter = values ? { ...written, values } : written;
  const faults = [...document.summary.diagnostics];
  const meta = readPageMeta(frontMatter, found.file, (fault) => {
    // To a generator's theme, a key of ours may mean something else.
    faults.push(dialect && /^front-matter-(?:value|path)$/.test(fault.code) ? { ...fault, severity: 'notice' } : fault);
  });
  const reading = { conventions, meta, status: readStatus(frontMatter, found.file), faults };
  readings.set(document, reading);
  return reading;
}
