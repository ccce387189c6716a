import type { Place } from '../../core/diagnostic.js';
import { sameLanguageIn } from '../editions.js';
import type { Page, Site } from '../site.js';
import { resolveLink } from './resolve-link.js';
import type { LinkKind, Origin, Target } from './target.js';

/** Resolves a URL and reports its fault at `place`. */
export function checkedUrl(site: Site, origin: Origin, raw: string, kind: LinkKind, { file, line }: Place): Target {
  const target = resolveLink(site, origin, raw, kind);
  if (!target.fault) return target;
  const { edition, page, isConfig } = origin;
  if (isConfig && edition.version !== site.current) {
    return resolveLink(site, { ...origin, edition: sameLanguageIn(site.current, edition) }, raw, kind);
  }
  // The default language has said it already for the config and for an untranslated page.
  const isRepeat = isConfig ? edition.locale !== site.locales[0] : page?.isFallback;
  if (!site.settings.skipLinkCheck && !isRepeat) edition.version.report({ ...target.fault, file, line });
  return target;
}

/** Front matter may name a page by its id, by a link, or by its path from the source folder. */
export function referenceAsLink(site: Site, origin: Origin & { page: Page }, reference: string): string {
  const spellings = [reference, `id:${reference}`, `/${reference}`];
  return spellings.find((raw) => !resolveLink(site, origin, raw, 'link').fault) ?? reference;
}
