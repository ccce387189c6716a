import { memoize } from '../../core/memoize.js';
import { isNotebookPage } from '../../core/paths.js';
import { ignoredIn } from '../../repository/git/ignored-paths.js';
import type { Page, Site, SiteVersion } from '../../site/site.js';
import { realFileOf } from '../../site/versions/dates.js';
import type { TemplatePage } from '../context.js';

const ignoredFilesOf = memoize((version: SiteVersion) => {
  const { tree, mounts, readme } = version;
  const folders = mounts.filter(({ hasPages }) => hasPages).map(({ folder }) => folder);
  // Git refuses a path inside an ignored folder, so it is asked about the folders at the top.
  const paths = [...folders, ...(readme ? [readme] : [])].map((path) => path.replace(/\/.*/, ''));
  return ignoredIn(tree.origin.root, [...new Set(paths)]);
});

/**
 * The URL is empty where there is nothing to edit. A file that git ignores, such as a generated one, is not on the
 * forge.
 */
export function editUrlOf({ content, edition: { version } }: Page): string {
  const { editUrl } = content?.meta ?? {};
  const file = content?.input.sourceFile;
  if (version.ref !== undefined || editUrl === false) return '';
  if (editUrl !== undefined || file === undefined) return editUrl ?? '';
  const real = realFileOf(version, file);
  const url = version.forge?.editUrl(real) ?? '';
  return url && content?.committedAt === undefined && ignoredFilesOf(version)(real) ? '' : url;
}

export function notebookOf(site: Site, { content, edition }: Page): TemplatePage['notebook'] {
  if (!content || !isNotebookPage(content.file)) return null;
  const copy = edition.version.copies.get(content.file);
  return { url: copy === undefined ? '' : site.urls.file(copy) };
}

/** The question under a page. Its `url` is where a reader says what is missing. */
export function feedbackOf(site: Site, page: Page): TemplatePage['feedback'] {
  const { feedback } = site.loaded.config.site;
  if (!feedback || !page.content?.meta.asksFeedback || page.type === 'not_found') return null;
  const values = { title: page.title, url: site.urls.absolute(page.url) ?? page.url };
  const { translate } = page.edition;
  const url =
    feedback.url?.replace(/\{(title|url)\}/g, (_, name: keyof typeof values) => encodeURIComponent(values[name])) ??
    site.current.forge?.newIssueUrl(
      translate('feedback.issue_title', values),
      `${values.url}\n\n${translate('feedback.issue_text')}\n`,
    );
  return { url: url ?? '' };
}
