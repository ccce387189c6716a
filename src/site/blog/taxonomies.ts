import { POSTS_PER_PAGE } from '../../config/config.js';
import { hashOf } from '../../core/hash.js';
import { isJsonObject } from '../../core/json.js';
import { parentOf } from '../../core/paths.js';
import { textOf } from '../../source/read-data.js';
import { isListed } from '../editions.js';
import { addGeneratedPage, addPageNear, listEntries, listPosts, type Lists } from '../generated-pages.js';
import type { LinkChecker } from '../links/link-checker.js';
import { resolveLink } from '../links/resolve-link.js';
import { configOrigin } from '../links/target.js';
import { compareText, naturalKey } from '../names.js';
import { readFolderFile } from '../navigation/folders.js';
import { createNode } from '../navigation/nodes.js';
import { pageAt } from '../pages.js';
import { slugOf } from '../routes.js';
import type { AuthorProfile, Edition, Page, PageTerms, SitePlan, Term } from '../site.js';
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
  // An author's key need not sort as the name does.
  if (taxonomy.titleOf) entries.sort((a, b) => compareText(naturalKey(a.title), naturalKey(b.title)));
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

/** Looks a page's authors up in the config, then in the authors file that a blog's folder may hold. */
function authorReader(checker: LinkChecker, edition: Edition): (page: Page) => AuthorProfile[] {
  const { loaded } = checker.site;
  const known = new Map<string, AuthorProfile>();
  // A picture that the site lacks is left out, since the name says enough.
  const avatarUrl = (raw: string | undefined, writtenIn: string): string | undefined => {
    const target = raw ? resolveLink(checker.site, { edition, folder: parentOf(writtenIn) }, raw, 'image') : undefined;
    return target && !target.fault ? checker.use(target).url : undefined;
  };
  for (const folder of edition.version.blogFolders.keys()) {
    const file = readFolderFile(edition, folder, ['authors.yml']);
    const values = file?.values ?? {};
    for (const [id, author] of Object.entries(isJsonObject(values.authors) ? values.authors : values)) {
      if (!file || !isJsonObject(author)) continue;
      const avatar = avatarUrl(
        textOf(author.avatar ?? author.image_url ?? author.imageURL ?? author.picture),
        file.file,
      );
      known.set(id, { id, name: textOf(author.name) ?? id, website: webUrl(textOf(author.url)), avatar });
    }
  }
  for (const [id, { name, url, avatar }] of Object.entries(loaded.config.authors)) {
    const resolve = (key: string, raw: string | undefined, kind: 'link' | 'image'): string | undefined =>
      raw && checker.check(configOrigin(edition), raw, kind, loaded.placeOf('authors', id, key)).url;
    known.set(id, { id, name, website: resolve('url', url, 'link'), avatar: resolve('avatar', avatar, 'image') });
  }

  return (page) =>
    (page.content?.meta.authors ?? []).map(
      ({ name, url, avatar }) =>
        known.get(name) ?? {
          id: name,
          name,
          website: webUrl(url),
          avatar: avatarUrl(avatar, page.content?.file ?? ''),
        },
    );
}

function webUrl(url: string | undefined): string | undefined {
  return url !== undefined && /^https?:\/\//i.test(url) ? url : undefined;
}
