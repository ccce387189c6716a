import { groupBy } from '../../core/group-by.js';
import { defaultEdition } from '../../site/editions.js';
import { sourceOf } from '../../site/output-table.js';
import { belowBase, isServed } from '../../site/served.js';
import type { Claim, Edition, Page, Site } from '../../site/site.js';
import type { Successors } from './successors.js';
import type { Loss } from './url-removed.js';

/** Of the files that are copied, those that readers bookmark. A picture comes and goes with its page. */
export const DOCUMENT = /\.(?:html?|pdf)$/i;

interface Address {
  address: string;
  claim: Claim;
  /** The page that it led to. */
  page?: Page;
  edition?: Edition;
}

/** The addresses of `before` that `now` does not serve: one loss for each page, or for a whole language or version. */
export function lostAddresses(
  before: Site,
  now: Site,
  successors: Successors,
  renames: ReadonlyMap<string, string>,
): Loss[] {
  const lost = [...before.table.entries()]
    .flatMap(([path, claim]) => addressOf(before, path, claim) ?? [])
    .filter(({ address }) => !isServed(now, address));
  const isGone = (edition: Edition | undefined): edition is Edition =>
    edition !== undefined && edition.prefix !== '' && !isServed(now, `${edition.prefix}/`);
  const subjects = groupBy(lost, (one) => (isGone(one.edition) ? one.edition : (originalOf(one.page) ?? one)));

  return [...subjects].map(([subject, group]): Loss => {
    if ('version' in subject) {
      const addresses = group.map(({ address }) => address).sort();
      return { addresses, place: now.loaded.placeOf(subject.version.prefix ? 'versions' : 'locales') };
    }
    // What redirects a page also redirects the untranslated copies of it.
    const own = group.filter(({ page }) => !page?.isFallback);
    const shown = own.length > 0 ? own : group;
    const page = 'claim' in subject ? undefined : subject;
    const [source] = shown.flatMap(({ claim }) => sourceOf(claim) ?? []);
    const renamed = 'claim' in subject && subject.claim.kind === 'copy' ? renames.get(source ?? '') : undefined;
    const copy = renamed && now.current.copies.get(renamed);
    return {
      addresses: shown.map(({ address }) => address),
      successor: page && successors.get(page),
      movedTo: copy && `/${copy}`,
      place: { file: copy ? renamed : source },
      wasGenerated: source === undefined,
    };
  });
}

function addressOf({ urls }: Site, path: string, claim: Claim): Address | undefined {
  const below = (url: string): string => belowBase(urls.base, url) ?? url;
  if (claim.kind === 'copy') return DOCUMENT.test(path) ? { address: `/${path}`, claim } : undefined;
  if (claim.kind === 'redirect') {
    const { from, page, edition } = claim.redirect;
    return { address: below(from), claim, page, edition };
  }
  if (claim.kind !== 'page' || claim.page.type === 'not_found') return undefined;
  return { address: below(claim.page.url), claim, page: claim.page, edition: claim.page.edition };
}

function originalOf(page: Page | undefined): Page | undefined {
  return page?.isFallback ? defaultEdition(page.edition.version).byKey.get(page.key) : page;
}
