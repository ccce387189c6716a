import type { Edition, Frame, Page, Site, SitePaths, SiteVersion } from './site.js';

export const HOME_KEY = 'index';
export const NOT_FOUND_KEY = '404';

export function defaultEdition(version: SiteVersion): Edition {
  const [edition] = version.editions;
  if (!edition) throw new Error('A version has no edition.');
  return edition;
}

export function homeOf(edition: Edition): Page {
  const home = edition.byKey.get(HOME_KEY);
  if (!home) throw new Error('An edition has no home page.');
  return home;
}

/** The current version's first, the default language first within each version. */
export function allEditions(site: SitePaths): Edition[] {
  return [site.current, ...site.versions.filter((version) => version !== site.current)].flatMap(
    (version) => version.editions,
  );
}

export function frameOf(site: Pick<Site, 'frames'>, edition: Edition): Frame {
  const frame = site.frames.get(edition);
  if (!frame) throw new Error('An edition has no frame.');
  return frame;
}

export function sameLanguageIn(version: SiteVersion, edition: Edition): Edition {
  return version.editions.find(({ locale }) => locale === edition.locale) ?? defaultEdition(version);
}

/** The page that search engines should take this one for: the current version, in the language of its text. */
export function canonicalOf(site: SitePaths, page: Page): Page {
  const current = sameLanguageIn(site.current, page.edition).byKey.get(page.key) ?? page;
  return (current.isFallback && defaultEdition(current.edition.version).byKey.get(current.key)) || current;
}

/** A page of the user's that may appear in lists: not delisted, and not the 404 page. */
export function isListed(page: Page): boolean {
  return page.content !== undefined && page.content.meta.discoverability !== 'delist' && page.type !== 'not_found';
}

export function excerptOf(page: Page): string {
  return page.content?.meta.description ?? page.description ?? page.content?.document.summary.firstParagraph ?? '';
}
