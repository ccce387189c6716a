import { joinPath } from '../core/paths.js';
import { sameLanguageIn } from './editions.js';
import type { Edition, SitePaths } from './site.js';

// Output paths that an emitter writes and that pages refer to.

export const SEARCH_MODULE = '_zeropress/search.js';
export const RESIZED_FOLDER = '_zeropress/images';
export const DIAGRAM_FOLDER = '_zeropress/mermaid';
export const DIAGRAM_MODULE = `${DIAGRAM_FOLDER}/diagrams.js`;

/** Each language has one feed, which old versions share. The default language's is at the root. */
export function feedPathOf(site: SitePaths, edition: Edition): string {
  return joinPath(edition.locale === site.locales[0] ? '' : sameLanguageIn(site.current, edition).prefix, 'feed.xml');
}

export function searchScopeOf(site: SitePaths, edition: Edition): string {
  return site.urls.file(`${edition.prefix}/`.slice(1));
}
