/**
 * Every front matter key but those that keep a page back (see `page-status.ts`), then
 * other generators' spellings of it. The first that holds a usable value counts.
 * A dot leads into an object, and `!` marks a spelling that says the opposite.
 *
 * Keys that would move a page (`permalink`, `url`) are absent on purpose: `@v0` ignored them, and its URLs must last.
 */
export const ALIASES = {
  title: [],
  description: ['summary', 'excerpt'],
  'seo.title': ['seoTitle', 'seo_title'],
  'seo.description': ['seoDescription', 'seo_description'],

  search: ['!search_exclude', '!search.exclude', 'pagefind', '!exclude_search', '!excludeFromSearch', 'searchable'],
  keywords: ['search.keywords', 'search_keywords', 'seo.keywords'],
  'search.boost': ['search_boost', 'boost'],
  discoverability: [],
  unlisted: [],
  index: ['!noindex'],
  sitemap: ['!sitemap.disable', '!sitemap_exclude'],
  deprecated: [],

  path: [],
  slug: [],
  id: [],
  redirect_from: ['redirectFrom'],
  redirect_to: [],
  aliases: [],
  slug_history: ['slugHistory'],

  order: ['nav_order', 'sidebar_position', 'weight', 'sidebar.order', 'navigation.order', 'eleventyNavigation.order'],
  navigation: ['!nav_exclude', '!sidebar.hidden', '!toc_hide'],
  'navigation.title': ['sidebar_label', 'sidebar.label', 'sidebarTitle', 'linkTitle', 'nav_title'],
  'navigation.badge': ['sidebar.badge', 'sidebar.badge.text'],
  list_children: [],
  prev: [],
  next: [],
  banner: ['banner.content'],
  head: [],
  layout: [],
  outline: ['tableOfContents', 'toc', 'aside', '!hide_table_of_contents', '!notoc'],
  'outline.from': ['toc_min_heading_level', 'tableOfContents.minHeadingLevel'],
  'outline.to': ['toc_max_heading_level', 'tableOfContents.maxHeadingLevel'],
  wide: [],
  hide: [],
  edit_url: ['custom_edit_url', 'editUrl', 'editURL', 'editLink'],
  feedback: ['!hide_feedback'],

  date: ['date.created', 'publishedAt', 'published_at', 'datePublished', 'publishDate', 'pubDate', 'published'],
  updated_at: [],
  updated: [
    'date.updated',
    'last_update',
    'last_update.date',
    'lastmod',
    'last_modified_at',
    'lastUpdated',
    'updatedAt',
    'updatedDate',
    'dateModified',
  ],

  tags: ['tag', 'taxonomies.tags'],
  category: ['categories', 'taxonomies.categories'],
  topics: ['topic'],
  author: ['authors'],
  series: [],
  seriesOrder: ['series_order', 'series_weight'],
  pinned: ['pin', 'sticky', 'recommend'],
  related: ['recommend'],

  cover: ['cover.image', 'cover.src', 'image', 'image.src', 'image.path', 'image.url', 'cover_image', 'heroImage'],
  coverAlt: ['cover.alt', 'image.alt', 'cover_alt', 'imageAlt'],
  featured_image: [],
  hero: [],
  features: [],

  meta: [],
  data: [],
} as const satisfies Record<string, readonly string[]>;

export type Key = keyof typeof ALIASES;
