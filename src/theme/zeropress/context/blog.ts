import { compareText } from '../../../site/names.js';
import type { PageSummary, Pagination, TemplateContext } from '../../context.js';
import { oncePerList, type Adapter } from './adapter.js';
import { summaryOf, termOf, type Term } from './documents.js';

type CountedTerm = Term & { count: number; description: string };

const postCountsByBlog = oncePerList(() => new Map<string, number>());

const termsByUrl = oncePerList((pages: PageSummary[], adapter) => ({
  tag: countTerms(pages, 'tags', adapter),
  category: countTerms(pages, 'categories', adapter),
}));

export const taxonomiesOf = oncePerList((pages: PageSummary[], adapter) => {
  const { tag, category } = termsByUrl(pages, adapter);
  const byName = (a: Term, b: Term): number => compareText(a.name.toLowerCase(), b.name.toLowerCase());
  return { tags: [...tag.values()].sort(byName), categories: [...category.values()].sort(byName) };
});

/** `posts`, `pagination`, and `taxonomy` or `archive`, for the templates that list posts. */
export function listingOf(context: TemplateContext, adapter: Adapter): object {
  const { route, page, pagination, archive } = context;
  const items = context.posts?.items ?? archive?.flatMap((year) => year.items) ?? [];
  const firstUrl = pagination?.pages[0]?.url ?? route.url;
  const kind = route.type === 'tag' || route.type === 'category' ? route.type : undefined;
  const term = kind && termsByUrl(context.pages, adapter)[kind].get(firstUrl);
  const total = pagination ? (term?.count ?? postCountOf(context, adapter)) : items.length;
  return {
    posts: { items: items.map((post) => summaryOf(post, adapter)) },
    pagination: paginationOf(pagination, total, adapter),
    taxonomy: kind && { kind, ...(term ?? termOf({ title: page.title, url: firstUrl }, adapter)), count: total },
    archive: archive && { groups: monthsOf(items, adapter) },
  };
}

function postCountOf({ pages, blogs }: TemplateContext, adapter: Adapter): number {
  const blog = blogs.length > 1 ? (blogs.find(({ current }) => current) ?? blogs[0]) : undefined;
  const prefix = blog?.url.replace(/index\.html$/, '') ?? '';
  const counts = postCountsByBlog(pages, adapter);
  const count = counts.get(prefix) ?? pages.filter((page) => page.is_post && page.url.startsWith(prefix)).length;
  counts.set(prefix, count);
  return count;
}

function paginationOf(pagination: Pagination | null, total: number, { local }: Adapter): object {
  const pages = pagination?.pages.map((page) => ({ ...page, url: local(page.url) })) ?? [];
  return {
    enabled: pagination !== null,
    has_multiple_pages: pagination !== null,
    current_page: pagination?.current ?? 1,
    total_pages: pagination?.total ?? 1,
    total_items: total,
    has_prev: Boolean(pagination?.prev_url),
    has_next: Boolean(pagination?.next_url),
    prev_url: local(pagination?.prev_url ?? ''),
    next_url: local(pagination?.next_url ?? ''),
    pages,
    window: pages.flatMap((page) => [...(page.follows_gap ? [{ kind: 'gap' }] : []), { kind: 'page', ...page }]),
  };
}

function monthsOf(posts: PageSummary[], adapter: Adapter): object[] {
  const months = new Map<string, object[]>();
  for (const post of posts) {
    const label = post.day.slice(0, 'YYYY-MM'.length);
    const items = months.get(label) ?? [];
    items.push(summaryOf(post, adapter));
    months.set(label, items);
  }
  return [...months].map(([label, items]) => {
    const [year, month] = label.split('-').map(Number);
    return { label, year, month, items };
  });
}

function countTerms(pages: PageSummary[], field: 'tags' | 'categories', adapter: Adapter): Map<string, CountedTerm> {
  const terms = new Map<string, CountedTerm>();
  for (const link of pages.flatMap((page) => page[field]).filter(({ url }) => url !== '')) {
    const term = terms.get(link.url) ?? { ...termOf(link, adapter), count: 0, description: '' };
    term.count++;
    terms.set(link.url, term);
  }
  return terms;
}
