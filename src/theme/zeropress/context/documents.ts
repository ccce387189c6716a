import { decodeLeniently } from '../../../core/urls.js';
import type { CollectionCursor, Html, Link, PageSummary, TemplateContext } from '../../context.js';
import { mapValues, oncePerList, type Adapter } from './adapter.js';

export interface Term {
  name: string;
  slug: string;
  url: string;
}

export function termOf({ title, url }: Link, { local }: Adapter): Term {
  const slug = /([^/]*?)(?:\/index\.html|\.html|\/)?$/.exec(url)?.[1] ?? '';
  return { name: title, slug: decodeLeniently(slug), url: local(url) };
}

const SUMMARY_LENGTH = 160;

/** Read once for each page, however many lists show it. A character may take two places in a string. */
const openings = new WeakMap<PageSummary['text'], string>();

function openingOf({ text }: PageSummary): string {
  const opening =
    openings.get(text) ?? [...text().slice(0, SUMMARY_LENGTH * 2)].slice(0, SUMMARY_LENGTH).join('').trimEnd();
  openings.set(text, opening);
  return opening;
}

/** A page or post in a list. */
export function summaryOf(page: PageSummary, adapter: Adapter): object {
  const { local, translate } = adapter;
  const [author] = page.authors;
  const markdownUrl = page.meta.source_markdown_url;
  return {
    type: page.is_post ? 'post' : 'page',
    title: page.title,
    slug: page.slug,
    url: local(page.url),
    excerpt: page.description,
    get summary() {
      return page.description || openingOf(page);
    },
    document_type: page.document_type === 'markdown' ? 'markdown' : 'html',
    featured_image: local(page.cover),
    published_at: page.date,
    published_at_iso: page.date_iso,
    updated_at: page.updated_at,
    updated_at_iso: page.updated_at_iso,
    reading_time: translate('blog.reading_time', { minutes: page.reading_time }),
    author: author && { display_name: author.name, avatar: local(author.avatar), url: local(author.url) },
    categories: page.categories.map((category) => termOf(category, adapter)),
    tags: page.tags.map((tag) => termOf(tag, adapter)),
    meta: typeof markdownUrl === 'string' ? { ...page.meta, source_markdown_url: local(markdownUrl) } : page.meta,
    data: page.data,
  };
}

export const summariesOf = oncePerList((pages: PageSummary[], adapter) =>
  pages.map((page) => summaryOf(page, adapter)),
);

const indexesByUrl = oncePerList((pages: PageSummary[]) => new Map(pages.map(({ url }, index) => [url, index])));

/** The runtime's `page` or `post`. */
export function detailOf(context: TemplateContext, html: Html | '', adapter: Adapter): object {
  const { page } = context;
  const neighbour = (link: Link | null): object | null => {
    if (!link) return null;
    const summary = context.pages[indexesByUrl(context.pages, adapter).get(link.url) ?? -1];
    return summary ? summaryOf(summary, adapter) : { title: link.title, url: adapter.local(link.url) };
  };
  const details = {
    html,
    get content() {
      return page.markdown();
    },
    toc: page.toc,
    discoverability: page.discoverability,
    featured_image: adapter.local(page.featured_image || page.cover),
    collection_cursor: page.collection_cursor && cursorOf(page.collection_cursor, context, adapter),
    collection_cursors: mapValues(page.collection_cursors, (cursor) => cursorOf(cursor, context, adapter)),
    get prev() {
      return neighbour(page.prev);
    },
    get next() {
      return neighbour(page.next);
    },
  };
  // Spreading would run the getters, which read the page.
  return Object.defineProperties(summaryOf(page, adapter), Object.getOwnPropertyDescriptors(details));
}

function cursorOf(cursor: CollectionCursor, { collections, page }: TemplateContext, adapter: Adapter): object {
  const items = collections[cursor.collection_id]?.items ?? [];
  const index = indexesByUrl(items, adapter).get(page.url) ?? 0;
  return {
    ...cursor,
    index,
    position: index + 1,
    count: items.length,
    first: !cursor.prev,
    last: !cursor.next,
    prev: cursor.prev && summaryOf(cursor.prev, adapter),
    next: cursor.next && summaryOf(cursor.next, adapter),
  };
}
