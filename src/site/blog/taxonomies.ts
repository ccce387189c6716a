import { POSTS_PER_PAGE } from '../../config/config.js';
import { hashOf } from '../../core/hash.js';
import { isListed } from '../editions.js';
import { addGeneratedPage, addPageNear, paginate } from '../generated-pages.js';
import { compareText, naturalKey } from '../names.js';
import { fillListing } from '../navigation/listings.js';
import { createNode } from '../navigation/nodes.js';
import { pageAt } from '../pages.js';
import { slugOf } from '../routes.js';
import type { Edition, Page, Site, Term } from '../site.js';
import { authorReader } from './authors.js';
import { newestFirst } from './blogs.js';

interface Taxonomy {
  type: 'tag' | 'category' | 'author';
  folder: 'tags' | 'categories' | 'authors';
  namesOf(page: Page): string[];
}

/** Spellings that differ only in case or in what parts their words are one term. */
export function termKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-');
}

/** Adds a page for each tag, category and post's author, and returns the pages that list them all. */
export function addTaxonomies(site: Site, edition: Edition): Page[] {
  const pages = edition.pages.filter((page) => page.content);
  const authorsOf = authorReader(site, edition);
  for (const page of pages) if (page.content?.meta.authors.length) page.authors = authorsOf(page);
  const indexes: Page[] = [];

  const add = (taxonomy: Taxonomy, assign: (page: Page, terms: Term[]) => void): void => {
    const terms = addTerms(
      site,
      edition,
      taxonomy,
      newestFirst(pages.filter((page) => isListed(page) && taxonomy.namesOf(page).length > 0)),
    );
    if (terms.size === 0) return;
    for (const page of pages) {
      assign(page, [...new Set(taxonomy.namesOf(page).flatMap((name) => terms.get(termKey(name)) ?? []))]);
    }
    const title = edition.translate(`title.${taxonomy.folder}`);
    const index = addGeneratedPage(site, edition, { type: 'taxonomy', route: `/${taxonomy.folder}/`, title });
    if (!index) return;
    indexes.push(index);
    fillListing(
      site,
      index,
      [...terms.values()].map(({ name, page, pages: listed }) => ({
        ...createNode({ title: page.content ? name : page.title, page }),
        count: listed.length,
      })),
    );
  };

  add(
    { type: 'tag', folder: 'tags', namesOf: (page) => page.content?.meta.tags.map(({ value }) => value) ?? [] },
    (page, terms) => (page.tags = terms),
  );
  add(
    { type: 'category', folder: 'categories', namesOf: (page) => page.content?.meta.categories ?? [] },
    (page, terms) => (page.categories = terms),
  );
  add(
    {
      type: 'author',
      folder: 'authors',
      namesOf: (page) => (page.type === 'post' && page.authors?.map(({ id }) => id)) || [],
    },
    (page, terms) => {
      for (const author of page.authors ?? []) {
        author.page = terms.find(({ name }) => termKey(name) === termKey(author.id))?.page;
        if (author.page?.type === 'author') author.page.author ??= author;
      }
    },
  );
  return indexes;
}

/** By `termKey`, in natural order. */
function addTerms(site: Site, edition: Edition, taxonomy: Taxonomy, pages: Page[]): Map<string, Term> {
  const groups = new Map<string, { name: string; pages: Set<Page> }>();
  for (const page of pages) {
    for (const name of taxonomy.namesOf(page)) {
      const group = groups.get(termKey(name)) ?? { name, pages: new Set() };
      groups.set(termKey(name), group);
      group.pages.add(page);
    }
  }
  const slugCounts = new Map<string, number>();
  for (const { name } of groups.values()) slugCounts.set(slugOf(name), (slugCounts.get(slugOf(name)) ?? 0) + 1);

  const [perPage = POSTS_PER_PAGE] = edition.version.blogFolders.values();
  const terms = new Map<string, Term>();
  for (const [key, group] of [...groups].sort(([a], [b]) => compareText(naturalKey(a), naturalKey(b)))) {
    const slug = slugOf(group.name);
    // The suffix comes from the name alone, so a third clashing term does not move the second.
    const suffix = slugCounts.get(slug) === 1 || slug === key ? '' : `-${hashOf(key).slice(0, 6)}`;
    const route = `/${taxonomy.folder}/${slug}${suffix}/`;
    const listed = [...group.pages];
    const title =
      (taxonomy.type === 'author' && listed[0]?.authors?.find(({ id }) => id === group.name)?.name) || group.name;
    const taken = pageAt(site, edition, route);
    const own = taken?.content ? taken : undefined;
    const page = own ?? addPageNear(site, edition, { type: taxonomy.type, route, title });
    if (!own) paginate(site, page, listed, perPage, (listing, part) => (listing.posts = part));
    terms.set(key, { name: group.name, page, pages: listed });
  }
  return terms;
}
