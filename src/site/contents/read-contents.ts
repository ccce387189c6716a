import { error, notice, type Diagnostic } from '../../core/diagnostic.js';
import { isMarkdown, joinPath, MARKDOWN_EXTENSION, nameOf, parentOf, pathWithin } from '../../core/paths.js';
import { hidingRule } from '../../source/file-rules.js';
import type { PageMeta } from '../../source/front-matter-types.js';
import { readPageMeta } from '../../source/page-meta.js';
import { HOME_KEY } from '../editions.js';
import { readSummaryFile } from '../navigation/summary-file.js';
import type { Content, Site, SiteVersion, StoredDocument } from '../site.js';
import { assignKeys } from './keys.js';
import { splitLocale } from './locales.js';
import { markPosts } from './posts.js';
import { assignTitles } from './titles.js';

/** Decides which of a version's Markdown files are published, and under what key and title. */
export async function readContents(
  site: Site,
  version: SiteVersion,
  documents: Map<string, StoredDocument>,
): Promise<void> {
  const faults = new Map<string, Diagnostic[]>();
  let contents: Content[] = [];
  for (const [file, document] of documents) {
    const path = pathWithin(version.sourceFolder, file) ?? nameOf(file);
    const local = splitLocale(path, site.locales);
    const locale = local.locale ?? site.locales[0];
    if (/^summary\.md$/i.test(nameOf(local.path)) && (await readSummaryFile(version, file, locale))) continue;

    const { meta, found } = metaOf(document, file, version.generators.mkdocs !== undefined);
    if (meta.status === 'withheld') {
      found.filter(({ line }) => line === document.summary.frontMatter.lines['/status']).forEach(version.report);
      omit(version, file, 'its "status" is unknown');
    } else if (meta.status === 'draft' && !site.settings.drafts) omit(version, file, 'it is a draft');
    else {
      if (found.length > 0) faults.set(file, found);
      const key = file === version.readme ? HOME_KEY : local.path.replace(MARKDOWN_EXTENSION, '');
      const unpublished = meta.status === 'draft' ? 'draft' : undefined;
      contents.push({
        file,
        path,
        key,
        locale,
        document,
        meta,
        unpublished,
        title: '',
        titleIsInferred: false,
        hasBanner: false,
      });
    }
  }
  const isBroken = ({ file }: Content): boolean =>
    faults.get(file)?.some(({ severity }) => severity === 'error') ?? false;

  contents = markPosts(site, version, assignKeys(site, version, contents));
  const reportFaults = ({ file }: Content): void => faults.get(file)?.forEach(version.report);
  if (version.ref !== undefined) {
    // Nobody can mend an old page, and one whose front matter is unreadable may be a draft.
    contents.filter(isBroken).forEach(reportFaults);
    contents = contents.filter((content) => !isBroken(content));
  }
  contents = assignTitles(site, version, contents, isBroken);
  contents.forEach(reportFaults);
  for (const content of contents) version.contents.set(content.file, content);
  reportHiddenPages(version);
  requirePages(site, version, documents.size);
}

/** `dev` builds the Site again after each edit, from Documents that mostly have not changed. */
const knownMeta = new WeakMap<StoredDocument, { meta: PageMeta; found: Diagnostic[] }>();

function metaOf(
  document: StoredDocument,
  file: string,
  besideMkdocs: boolean,
): { meta: PageMeta; found: Diagnostic[] } {
  let known = knownMeta.get(document);
  if (!known) {
    const found = [...document.summary.diagnostics];
    const meta = readPageMeta(document.summary.frontMatter, file, { besideMkdocs }, (fault) => found.push(fault));
    knownMeta.set(document, (known = { meta, found }));
  }
  return known;
}

function omit(version: SiteVersion, file: string, reason: string): void {
  version.files.omissions.set(file, { kind: 'unpublished', reason });
}

/** One notice for each hidden file or folder, unless its Markdown is there to be included. */
function reportHiddenPages(version: SiteVersion): void {
  const included = new Set<string>();
  for (const { document } of version.contents.values()) {
    for (const { path } of document.summary.includes) included.add(path);
  }
  for (const [file, { kind }] of version.files.omissions) {
    const rule = kind === 'hidden' && !included.has(file) && hidingRule(pathWithin(version.sourceFolder, file) ?? '');
    if (!rule) continue;
    const subject = isMarkdown(rule.start) ? 'This file is not a page' : 'The Markdown in this folder is not published';
    const message = `${subject}, because ${rule.reason}. To publish it, add "${rule.start}" to "include" in the config; to silence this, add it to "exclude".`;
    version.report(notice('page-hidden', message, { file: joinPath(version.sourceFolder, rule.start) }));
  }
  const mdx = version.files.publicFiles.filter(({ path }) => /\.mdx$/i.test(path));
  if (mdx[0]) {
    const message = `MDX files (${mdx.length}) are copied as they are, not built. Rename them to .md to make them pages.`;
    version.report(notice('page-mdx', message, { file: mdx.length === 1 ? mdx[0].file : parentOf(mdx[0].file) }));
  }
}

function requirePages(site: Site, version: SiteVersion, candidates: number): void {
  if (candidates > 0 || version.ref !== undefined || site.loaded.config.front_page.type === 'html') return;
  const message = 'There is no .md file to publish in this folder. Add one, such as index.md, or name another source.';
  site.report(error('source-empty', message, { file: version.sourceFolder }));
}
