import { homeOf, isListed } from '../editions.js';
import { navigationTitleOf } from '../navigation/nodes.js';
import { byPriority } from '../navigation/priority.js';
import type { Edition, Frame, NavigationNode, Page, PrintEntry } from '../site.js';

/** Every listed page of an edition, once: in the sidebars' order and groups, then those in no sidebar, then posts. */
export function printOutlineOf(edition: Edition, { navigations, books, blogs }: Frame): PrintEntry[] {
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
