import { POSTS_PER_PAGE } from '../../config/config.js';
import { hashOf } from '../../core/hash.js';
import { isListed } from '../editions.js';
import { addGeneratedPage, addPageNear, listEntries, listPosts, type Lists } from '../generated-pages.js';
import type { LinkChecker } from '../links/link-checker.js';
import { compareText, naturalKey } from '../names.js';
import { createNode } from '../navigation/nodes.js';
import { pageAt } from '../pages.js';
import { slugOf } from '../routes.js';
import type { AuthorProfile, Edition, Page, PageTerms, SitePlan, Term } from '../site.js';
import { authorReader } from './authors.js';
import { newestFirst } from './blogs.js';

interface Taxonomy {
  type: 'tag' | 'category' | 'author';
  folder: 'tags' | 'categories' | 'authors';
  namesOf(page: Page): string[];
  /** The title of a term's page, if it is not the name. `page` has the term. */
  titleOf?(name: string, page: Page): string | undefined;
}

interface PlannedTaxonomy {
  /** By `termKey`, in natural order. */
  terms: Map<string, Term>;
  /** The page that lists them all. */
  index?: Page;
  lists: Lists;
}

export interface Taxonomies {
  terms: Record<Taxonomy['type'], Map<string, Term>>;
  /** The pages that list all tags, categories and authors. */
  indexes: Partial<Record<Taxonomy['folder'], Page>>;
  ofPages: Map<Page, PageTerms>;
  lists: Lists;
}

const TAGS: Taxonomy = {
  type: 'tag',
  folder: 'tags',
  namesOf: ({ content }) => content?.meta.tags.map(({ value }) => value) ?? [],
};
const CATEGORIES: Taxonomy = {
  type: 'category',
  folder: 'categories',
  namesOf: ({ content }) => content?.meta.categories ?? [],
};

/** Spellings that differ only in case or in what parts their words are one term. */
export function termKey(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-');
}

/** Adds a page for each tag, category and post's author, and for each of the three a page that lists them. */
export function planTaxonomies(site: SitePlan, checker: LinkChecker, edition: Edition): Taxonomies {
  const pages = edition.pages.filter(
    ({ content }) =>
      content && content.meta.tags.length + content.meta.categories.length + content.meta.authors.length > 0,
  );
  const profilesOf = authorReader(checker, edition);
  const authorship: Taxonomy = {
    type: 'author',
    folder: 'authors',
    namesOf: (page) => (page.type === 'post' ? profilesOf(page).map(({ id }) => id) : []),
    titleOf: (name, page) => profilesOf(page).find(({ id }) => id === name)?.name,
  };
  const tags = planTaxonomy(site, edition, TAGS, pages);
  const categories = planTaxonomy(site, edition, CATEGORIES, pages);
  const authors = planTaxonomy(site, edition, authorship, pages);

  const termsOf = (page: Page, taxonomy: Taxonomy, { terms }: PlannedTaxonomy): Term[] => [
    ...new Set(taxonomy.namesOf(page).flatMap((name) => terms.get(termKey(name)) ?? [])),
  ];
  const authorsOf = (page: Page): AuthorProfile[] =>
    profilesOf(page).map((profile) => ({
      ...profile,
      page: page.type === 'post' ? authors.terms.get(termKey(profile.id))?.page : undefined,
    }));
  const ofPages = new Map(
    pages.map((page) => [
      page,
      { tags: termsOf(page, TAGS, tags), categories: termsOf(page, CATEGORIES, categories), authors: authorsOf(page) },
    ]),
  );
  const profiles = new Map(
    [...ofPages.values()].flatMap((terms) => terms.authors.map((author) => [author.page, author] as const)).reverse(),
  );
  const authorLists: Lists = authors.lists.map(([page, list]) => [
    page,
    { ...list, author: profiles.get(list.paging?.pages[0] ?? page) },
  ]);
  return {
    terms: { tag: tags.terms, category: categories.terms, author: authors.terms },
    indexes: { tags: tags.index, categories: categories.index, authors: authors.index },
    ofPages,
    lists: [...tags.lists, ...categories.lists, ...authorLists],
  };
}

function planTaxonomy(site: SitePlan, edition: Edition, taxonomy: Taxonomy, pages: Page[]): PlannedTaxonomy {
  const groups = groupsOf(taxonomy, newestFirst(pages.filter(isListed)));
  const slugCounts = new Map<string, number>();
  for (const { name } of groups.values()) slugCounts.set(slugOf(name), (slugCounts.get(slugOf(name)) ?? 0) + 1);
  const [perPage = POSTS_PER_PAGE] = edition.version.blogFolders.values();
  const terms = new Map<string, Term>();
  const lists: Lists = [];
  for (const [key, { name, members }] of groups) {
    const slug = slugOf(name);
    // The suffix comes from the name alone, so a third clashing term does not move the second.
    const suffix = slugCounts.get(slug) === 1 || slug === key ? '' : `-${hashOf(key).slice(0, 6)}`;
    const route = `/${taxonomy.folder}/${slug}${suffix}/`;
    const listed = [...members];
    const title = (listed[0] && taxonomy.titleOf?.(name, listed[0])) || name;
    const taken = pageAt(site, edition, route);
    const page = taken?.content ? taken : addPageNear(site, edition, { type: taxonomy.type, route, title });
    if (!page.content) lists.push(...listPosts(site, page, listed, perPage));
    terms.set(key, { name, page, pages: listed });
  }
  if (terms.size === 0) return { terms, lists };

  const title = edition.translate(`title.${taxonomy.folder}`);
  const index = addGeneratedPage(site, edition, { type: 'taxonomy', route: `/${taxonomy.folder}/`, title });
  const entries = [...terms.values()].map(({ name, page, pages: listed }) => {
    return { ...createNode({ title: page.content ? name : page.title, page }), count: listed.length };
  });
  return { terms, index, lists: index ? [...lists, ...listEntries(site, index, entries)] : lists };
}

/** The pages that have each term, by `termKey` and in natural order. */
function groupsOf(taxonomy: Taxonomy, pages: Page[]): Map<string, { name: string; members: Set<Page> }> {
  const groups = new Map<string, { name: string; members: Set<Page> }>();
  for (const page of pages) {
    for (const name of taxonomy.namesOf(page)) {
      const group = groups.get(termKey(name)) ?? { name, members: new Set() };
      groups.set(termKey(name), group);
      group.members.add(page);
    }
  }
  return new Map([...groups].sort(([a], [b]) => compareText(naturalKey(a), naturalKey(b))));
}
