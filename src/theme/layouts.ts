import type { RouteType, TemplateContext } from './context.js';
import { BUNDLED_PREFIX } from './overlay.js';
import type { ThemeFolder } from './theme-folder.js';

const LAYOUTS: Record<RouteType, string> = {
  front_page: 'home',
  page: 'page',
  post: 'post',
  folder: 'listing',
  taxonomy: 'listing',
  post_index: 'posts',
  tag: 'posts',
  category: 'posts',
  author: 'posts',
  archive: 'archive',
  print: 'print',
  not_found: 'not-found',
};

/** Makes the function that names a page's layout template. */
export function layoutChooser(own: ThemeFolder | undefined): (context: TemplateContext) => string {
  const ownPaths = new Set(own?.filesBelow('layouts').map(({ path }) => path));
  const pathOf = (name: string): string => `layouts/${name}.njk`;
  const isOwn = (name: string): boolean => ownPaths.has(pathOf(name));
  // The bundled post and home layouts add a byline and a hero to the bundled page, so they suit one built on it.
  const buildsOnBundled =
    own
      ?.find(pathOf('page'))
      ?.text()
      .includes(BUNDLED_PREFIX + pathOf('page')) ?? false;

  // Front matter from other generators says `layout: home` or `layout: archive` of any page, so of the bundled
  // layouts a page can ask only for the one that fits every written page.
  return ({ page, route }) => {
    if (page.layout && isOwn(page.layout)) return pathOf(page.layout);
    const usual = LAYOUTS[route.type];
    const isWrittenPage = (usual === 'home' || usual === 'post') && page.document_type !== 'generated';
    const keepsExtras = buildsOnBundled && (usual === 'post' || page.hero !== null);
    const wantsPage = page.layout === 'page' || (isOwn('page') && !isOwn(usual) && !keepsExtras);
    return pathOf(isWrittenPage && wantsPage ? 'page' : usual);
  };
}
