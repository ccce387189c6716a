// Links to symbols. Each edition has its own, because each version and language shows them on its own pages.
import { notice, warning, type Diagnostic } from '../../core/diagnostic.js';
import { escapeHtml } from '../../core/escape.js';
import { memoize } from '../../core/memoize.js';
import { didYouMean, nearest } from '../../core/nearest.js';
import type { Hole, NamedSymbol } from '../../markdown/document.js';
import type { Edition, Page, SitePaths } from '../site.js';
import { mayCompare } from './suggest.js';
import type { Target } from './target.js';

const EXAMPLES_NAMED = 3;

export interface ShownAt {
  symbol: NamedSymbol;
  page: Page;
}

/** Where each name leads. A symbol's own name beats another's alias, and a generated page beats one that names it. */
export const symbolsOf = memoize((edition: Edition): ReadonlyMap<string, ShownAt> => {
  const shown = edition.pages.flatMap((page) =>
    (page.content?.document.summary.symbols ?? []).map((symbol) => ({ symbol, page })),
  );
  const rankOf = ({ page }: ShownAt): number => (page.content?.input.sourceFile === undefined ? 0 : 1);
  shown.sort((a, b) => rankOf(a) - rankOf(b));
  const byName = new Map<string, ShownAt>();
  for (const at of shown) if (!byName.has(at.symbol.name)) byName.set(at.symbol.name, at);
  for (const at of shown) for (const alias of at.symbol.aliases) if (!byName.has(alias)) byName.set(alias, at);
  return byName;
});

export function urlOfSymbol({ symbol, page }: ShownAt): string {
  return `${page.url}#${encodeURIComponent(symbol.id)}`;
}

/** A symbol of this site or of an inventory, or undefined if neither has that name. */
export function findSymbol(edition: Edition, name: string, from?: Page): Target | undefined {
  const at = symbolsOf(edition).get(name);
  // A page that shows the symbol itself keeps its reader there.
  const own =
    at && at.page !== from && from?.content?.document.summary.symbols?.find((one) => one.name === at.symbol.name);
  if (own && from) return { url: `#${encodeURIComponent(own.id)}`, page: from };
  if (at) return { url: at.page === from ? `#${encodeURIComponent(at.symbol.id)}` : urlOfSymbol(at), page: at.page };
  const url = edition.version.reference?.otherProjects.get(name);
  return url === undefined ? undefined : { url };
}

/** A page lists a symbol's usual names. One that leads there through other imports or a subclass is asked of the source. */
function findByOtherName(name: string, from: Page): Target | undefined {
  const { edition } = from;
  const shown = edition.version.reference?.otherNames(name).find((other) => symbolsOf(edition).has(other));
  return shown === undefined ? undefined : findSymbol(edition, shown, from);
}

const pagesById = memoize((edition: Edition): ReadonlyMap<string, Page[]> => {
  const pages = new Map<string, Page[]>();
  for (const page of edition.pages) {
    const { headings = [], anchors = [] } = page.content?.document.summary ?? {};
    for (const id of [...headings.map((heading) => heading.id), ...anchors]) {
      const withId = pages.get(id) ?? [];
      withId.push(page);
      pages.set(id, withId);
    }
  }
  return pages;
});

/** A heading or an anchor on any page. Of several with one id, it is the one whose address is most like the page's. */
function findId(ids: string[], from: Page): Target | undefined {
  const id = ids.find((one) => one !== '' && pagesById(from.edition).has(one));
  const pages = id === undefined ? [] : (pagesById(from.edition).get(id) ?? []);
  const parts = from.url.split('/');
  const nearnessOf = ({ url }: Page): number =>
    `${url}/\n`.split('/').findIndex((part, index) => part !== parts[index]);
  const page = pages.includes(from) ? from : pages.toSorted((a, b) => nearnessOf(b) - nearnessOf(a))[0];
  return page && { url: `${page === from ? '' : page.url}#${encodeURIComponent(id ?? '')}`, page };
}

export function missingSymbol(edition: Edition, name: string): Diagnostic {
  const symbols = symbolsOf(edition);
  const names = mayCompare(edition.version, symbols.size) ? [...symbols.keys()] : [];
  const hint = didYouMean(likelyName(name, names)) || ' Correct the name, or show that symbol on a page.';
  return warning('link-symbol', `No page shows the symbol "${name}".${hint}`);
}

/** The same name in another module, or else a near one. A long start in common does not make two names near. */
function likelyName(name: string, names: string[]): string | undefined {
  const endingWith = (end: string): string[] => names.filter((other) => other.endsWith(`.${end}`));
  const lastPartOf = (whole: string): string => whole.slice(whole.lastIndexOf('.') + 1);
  const [longer] = endingWith(name);
  const namesakes = endingWith(lastPartOf(name));
  if (longer !== undefined || namesakes.length === 1) return longer ?? namesakes[0];
  const nearEnds = names.filter((other) => nearest(lastPartOf(name), [lastPartOf(other)]) !== undefined);
  return nearest(name, nearEnds);
}

/** The link to a symbol's source. It is empty where the repository has no forge. */
export function sourceLink({ file, raw: lines }: Hole, { version: { forge }, translate }: Edition): string {
  if (!forge) return '';
  const url = `${forge.fileUrl(file)}#${lines}`;
  return `<a class="zp-api-source" href="${escapeHtml(url)}">${escapeHtml(translate('reference.source'))}</a>`;
}

/** Fills the holes of links to symbols, and gathers the names from other packages to say them once. */
export class SymbolLinks {
  /** The text that ends the link which is open. */
  private closer = '';
  private readonly foreign = new Map<string, { edition: Edition; hole: Hole }>();

  constructor(private readonly site: SitePaths) {}

  /** The start of the element, before its attributes. Without a target it is a `span`, which only shows the label. */
  open(hole: Hole, page: Page, targets: Target[]): string {
    const { raw: name, need, closer } = hole;
    const target =
      findSymbol(page.edition, name, page) ??
      findId(hole.ids ?? [], page) ??
      (need === 'optional' ? undefined : findByOtherName(name, page));
    if (target) {
      // Search ranks a page by the links that authors make to it, and a type in a signature is not one of those.
      if (need !== 'optional') targets.push(target);
      this.closer = '</a>';
      return `<a href="${escapeHtml(target.url)}"`;
    }
    // Brackets around a plain word were most likely never meant as a link, and GitHub shows them as written.
    const isText = need === 'guess' && !name.includes('.');
    this.closer = isText ? `</span>${escapeHtml(closer ?? '')}` : '</span>';
    if (need !== 'optional' && !isText) this.noteMissing(hole, page);
    return isText ? '[<span' : '<span';
  }

  close(): string {
    return this.closer;
  }

  reportForeign(): void {
    const [first] = this.foreign.values();
    if (!first) return;
    const names = [...this.foreign.keys()];
    const more = names.length > EXAMPLES_NAMED ? ` and ${names.length - EXAMPLES_NAMED} more` : '';
    const examples = names.slice(0, EXAMPLES_NAMED).map((name) => `"${name}"`);
    const message = `Links to symbols of other packages show only their label: ${examples.join(', ')}${more}. To link them, add those projects' objects.inv to "inventories" in the config.`;
    first.edition.version.report(notice('link-symbol-foreign', message, first.hole));
  }

  private noteMissing(hole: Hole, { edition, isFallback }: Page): void {
    if (this.site.settings.skipLinkCheck || isFallback) return;
    const { raw: name, file, line } = hole;
    const { version } = edition;
    // Where a name may be any heading's id, a plain word may be one in another project's inventory.
    if (name.includes('.') ? version.reference?.owns(name) : !hole.ids)
      version.report({ ...missingSymbol(edition, name), file, line });
    else if (version.isCurrent && !this.foreign.has(name)) this.foreign.set(name, { edition, hole });
  }
}
