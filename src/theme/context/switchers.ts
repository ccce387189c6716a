import { allEditions, frameOf, homeOf, NOT_FOUND_KEY, sameLanguageIn } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import type { Edition, Page, Site, SiteVersion } from '../../site/site.js';
import type { Counterpart, TemplateContext, VersionState } from '../context.js';

type Switchers = Pick<TemplateContext, 'blogs' | 'books' | 'locales' | 'versions'>;

const UNRELEASED = /\b(?:next|dev|devel|develop|development|main|master|nightly|canary|unreleased)\b/i;

export function switchersOf(site: Site, page: Page): Switchers {
  const { edition } = page;
  return {
    blogs: frameOf(site, edition).blogs.map((blog) => ({
      title: blog.index.title,
      url: blog.index.url,
      archive_url: blog.archive.url,
      current: site.blogOf.get(page) === blog,
    })),
    books: frameOf(site, edition).books.map((book) => ({
      title: book.title,
      url: firstUrlOf(book),
      description: book.description ?? '',
      current: site.positions.get(page)?.navigation.root === book,
    })),
    locales: (site.locales.length > 1 ? edition.version.editions : []).map((other) => ({
      title: other.locale.label,
      language: other.locale.language,
      ...counterpartOf(page, other),
      current: other === edition,
    })),
    versions: (site.versions.length > 1 ? site.versions : []).map((version) => ({
      title: version.label,
      ...counterpartOf(page, sameLanguageIn(version, edition)),
      state: stateOfVersion(site, version),
      current: version === edition.version,
    })),
  };
}

export function counterpartOf(page: Page, other: Edition): Counterpart {
  const isLost = page.type === 'not_found';
  const found = isLost ? undefined : other === page.edition ? page : other.byKey.get(page.key);
  return { url: (found ?? homeOf(other)).url, is_missing: !found && !isLost };
}

/** A version is newer than the current one if it is the working tree, is named so, or has a higher number. */
export function stateOfVersion({ current }: Site, version: SiteVersion): VersionState {
  if (version === current) return 'current';
  const [own, released] = [version, current].map(({ label }) =>
    /\d+(?:\.\d+)*/.exec(label)?.[0].split('.').map(Number),
  );
  const difference = own?.map((part, index) => part - (released?.[index] ?? part)).find((step) => step !== 0) ?? 0;
  return !version.isPast || UNRELEASED.test(version.label) || difference > 0 ? 'unreleased' : 'old';
}

export function notFoundPagesOf(site: Site, page: Page): TemplateContext['not_found_pages'] {
  if (page.type !== 'not_found' || site.locales.length < 2) return [];
  return allEditions(site).flatMap((edition) => {
    const url = sameLanguageIn(site.current, edition).byKey.get(NOT_FOUND_KEY)?.url;
    const below = encodeURI(`${edition.prefix}/`);
    return url && edition.locale !== site.locales[0]
      ? { language: edition.locale.language, url, below: site.urls.base + below }
      : [];
  });
}
