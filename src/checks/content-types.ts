import { isNotebookPage, parentOf } from '../core/paths.js';
import { referenceAsLink } from '../site/links/link-checker.js';
import { resolveLink } from '../site/links/resolve-link.js';
import type { Site } from '../site/site.js';

/** Holds each page's front matter to the config's content types. */
export async function checkContentTypes(site: Site): Promise<void> {
  if (Object.keys(site.loaded.config.content_types).length === 0) return;
  const { loadContentTypes } = await import('../source/content-types.js');
  const checkPage = await loadContentTypes(site.loaded, site.report);
  for (const [{ path, file, document }, page] of site.current.pageOf) {
    // A pattern such as `guides/*` is written for the Markdown there.
    if (isNotebookPage(file)) continue;
    const origin = { edition: page.edition, page, folder: parentOf(file) };
    checkPage({ path, file, frontMatter: document.summary.frontMatter }, (reference) => {
      const target = resolveLink(site, origin, referenceAsLink(site, origin, reference), 'link');
      return reference !== '' && target.page !== undefined && !target.fault;
    });
  }
}
