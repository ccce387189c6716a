import { LIMITS } from '../../core/limits.js';
import { addressOfRoute } from '../addresses.js';
import { homeOf, isListed } from '../editions.js';
import { navigationTitleOf } from '../navigation/nodes.js';
import { byPriority } from '../navigation/priority.js';
import type { Edition, Frame, NavigationNode, Page, PrintEntry, PrintPart, SitePlan } from '../site.js';

/**
 * Takes `/print`, or the first free one of `/print-2` and on. The page is in none of the edition's lists, so no
 * sidebar, search index or sitemap knows of it.
 */
export function claimPrintPage(site: SitePlan, edition: Edition): Page {
  for (let number = 1; ; number++) {
    const key = number === 1 ? '/print' : `/print-${number}`;
    const address = addressOfRoute(site, edition.prefix + key);
    // Hosts answer one address with either file.
    const path = address.route.slice(1);
    const spellings = [`${path}.html`, `${path}/index.html`];
    if (spellings.some((file) => site.table.get(file) || site.redirectPaths.has(file))) continue;
    site.table.claim(address.outputPath, { kind: 'reserved' });
    return { ...address, type: 'print', edition, key, title: site.title };
  }
}

/** What an edition's print pages hold. `first` is claimed earlier, since a menu or a sidebar may link to it. */
export function planPrintParts(site: SitePlan, first: Page, frame: Frame): PrintPart[] {
  const { edition } = first;
  const [entries = [], ...others] = splitBySection(printOutlineOf(edition, frame), LIMITS.printBytes);
  return [{ page: first, entries }, ...others.map((more) => ({ page: claimPrintPage(site, edition), entries: more }))];
}

/** Every listed page of an edition, once: in the sidebars' order and groups, then those in no sidebar, then posts. */
function printOutlineOf(edition: Edition, { navigations, books, blogs }: Frame): PrintEntry[] {
  const home = homeOf(edition);
  const waiting = new Set(edition.pages.filter((page) => isListed(page) && page.type !== 'post' && hasText(page)));
  const take = (page: Page | undefined): Page | undefined => (page && waiting.delete(page) ? page : undefined);
  const blogPages = new Set(blogs.map(({ index }) => index));
  const bookAt = new Map(books.map((book) => [book.page?.url, book]));

  const entriesOf = (node: NavigationNode): PrintEntry[] => {
    // A sidebar has only a link to a book, whose pages belong at that place.
    const book = node.url === undefined ? undefined : bookAt.get(node.url);
    if (book) bookAt.delete(node.url);
    const { title, number, page: own, children: below } = book ?? node;
    const page = own && blogPages.has(own) ? undefined : take(own);
    const children = below.flatMap(entriesOf);
    return page || children.length > 0 ? [{ title, number, page, children }] : [];
  };
  const ofPage = (page: Page): PrintEntry => ({ title: navigationTitleOf(page), page, children: [] });

  const listed = byPriority(edition, navigations).flatMap(({ root, isBook }) =>
    isBook ? entriesOf(root) : root.children.flatMap(entriesOf),
  );
  const first = take(home) ? [ofPage(home)] : [];
  const posts = blogs
    .map(({ index, posts }) => ({
      title: index.title,
      page: take(index),
      children: posts.filter(isListed).map(ofPage),
    }))
    .filter(({ page, children }) => page || children.length > 0);
  return [...first, ...listed, ...[...waiting].map(ofPage), ...posts];
}

/** A home page that is only a hero would be a blank sheet after the cover. */
function hasText({ type, content }: Page): boolean {
  return type !== 'front_page' || (content?.document.summary.wordCount ?? 0) > 0;
}

/** Fills parts of at most `mostBytes` with whole sections. Only a section that is larger than a part is cut. */
export function splitBySection(entries: PrintEntry[], mostBytes: number): PrintEntry[][] {
  const parts: PrintEntry[][] = [];
  let filled = Infinity;
  for (const piece of entries.flatMap((entry) => piecesOf(entry, mostBytes))) {
    const bytes = bytesOf(piece);
    if (filled + bytes > mostBytes) {
      parts.push([]);
      filled = 0;
    }
    parts.at(-1)?.push(piece);
    filled += bytes;
  }
  return parts;
}

/** Each piece repeats the section's title. The first has the section's own page. */
function piecesOf(entry: PrintEntry, mostBytes: number): PrintEntry[] {
  if (entry.children.length === 0 || bytesOf(entry) <= mostBytes) return [entry];
  const own: PrintEntry = { ...entry, children: [] };
  return splitBySection([own, ...entry.children], mostBytes)
    .map((part) => ({
      ...entry,
      page: part.includes(own) ? entry.page : undefined,
      children: part.filter((child) => child !== own),
    }))
    .filter(({ page, children }) => page || children.length > 0);
}

function bytesOf({ page, children }: PrintEntry): number {
  return children.reduce((sum, child) => sum + bytesOf(child), page?.content?.document.htmlBytes() ?? 0);
}
