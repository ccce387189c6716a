import { warning } from '../../core/diagnostic.js';
import { didYouMean } from '../../core/nearest.js';
import { resolveLink } from '../links/resolve-link.js';
import type { Edition, NavigationNode, Outline, OutlineEntry, Site } from '../site.js';
import { createNode, navigationTitleOf } from './nodes.js';

/** The sidebar entries of a written outline. An entry with no page is dropped, with a warning. */
export function outlineNodes(site: Site, edition: Edition, outline: Outline): NavigationNode[] {
  const isOwn = outline.locale === edition.locale;

  const nodesOf = (entry: OutlineEntry): NavigationNode[] => {
    const children = entry.children.flatMap(nodesOf);
    const group = (): NavigationNode[] =>
      children.length > 0 && entry.title ? [createNode({ title: entry.title }, children)] : children;
    if (!entry.target) return group();

    const target = resolveLink(site, { edition, folder: outline.folder }, entry.target, 'link');
    const { page, url, fault } = target;
    if (fault && !page) {
      if (isOwn && !target.isUnpublished) {
        const message = `The navigation entry "${entry.target}" names no page, so it is left out.${didYouMean(target.suggestion)}`;
        edition.version.report(warning('navigation-entry', message, { file: outline.file, line: entry.line }));
      }
      return group();
    }
    // An outline in the default language would hide the titles of translated pages.
    const written = isOwn || !page?.content || page.isFallback ? entry.title : undefined;
    const title = written || (page ? navigationTitleOf(page) : entry.target);
    return [createNode(page && (fault || url === page.url) ? { title, page } : { title, url }, children)];
  };
  return outline.entries.flatMap(nodesOf);
}
