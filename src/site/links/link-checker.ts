import type { Place } from '../../core/diagnostic.js';
import type { WantedCopy } from '../copies.js';
import { sameLanguageIn } from '../editions.js';
import type { Page, SitePaths } from '../site.js';
import { resolveLink } from './resolve-link.js';
import { configOrigin, type LinkKind, type Origin, type Target } from './target.js';

/** For the URLs that pages will show: reports their faults, and gathers the files that they need. */
export class LinkChecker {
  /** By output path. */
  readonly wantedCopies = new Map<string, WantedCopy>();
  readonly soughtFiles = new Set<string>();
  readonly site: SitePaths;

  constructor(site: SitePaths) {
    this.site = site;
  }

  /** Resolves a URL and reports its fault at `place`. `severity` stands in for the fault's own. */
  check(origin: Origin, raw: string, kind: LinkKind, { file, line }: Place, severity?: 'notice'): Target {
    const { site } = this;
    const target = this.use(resolveLink(site, origin, raw, kind));
    if (!target.fault) return target;
    const { edition, page, isConfig } = origin;
    if (isConfig && edition.version !== site.current) {
      return this.use(resolveLink(site, configOrigin(sameLanguageIn(site.current, edition)), raw, kind));
    }
    // The default language has said it already for the config and for an untranslated page.
    const isRepeat = isConfig ? edition.locale !== site.locales[0] : page?.isFallback;
    if (!site.settings.skipLinkCheck && !isRepeat)
      edition.version.report({ ...target.fault, ...(severity && { severity }), file, line });
    return target;
  }

  /** Notes that a target's URL will be shown. */
  use(target: Target): Target {
    if (target.wanted) this.wantedCopies.set(target.wanted.outputPath, target.wanted);
    if (target.sought !== undefined) this.soughtFiles.add(target.sought);
    return target;
  }
}

/** Front matter may name a page by its id, by a link, or by its path from the source folder. */
export function referenceAsLink(site: SitePaths, origin: Origin & { page: Page }, reference: string): string {
  const spellings = [reference, `id:${reference}`, `/${reference}`];
  return spellings.find((raw) => !resolveLink(site, origin, raw, 'link').fault) ?? reference;
}

/** Empty where the URL leads nowhere. */
export function workingUrl({ url, fault }: Target): string {
  return fault?.severity === 'warning' ? '' : url;
}
