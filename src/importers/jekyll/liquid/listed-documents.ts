import { nameOf, pathWithin } from '../../../core/paths.js';
import type { PageState } from '../../../markdown/page-state.js';
import { stateOf } from '../../../markdown/plugin.js';
import { textOf, textsOf } from '../../../source/read-data.js';
import { documentAt, stemOf, type JekyllDocument } from '../document.js';
import type { Listed } from '../facts.js';
import type { Settings } from '../settings.js';

// Each of these is made once for all the pages of a build.
const lists = new WeakMap<Listed, JekyllDocument[]>();
const postsOf = stateOf(() => new Map<string, JekyllDocument>());

/** A collection, or `pages`, in Jekyll's order. */
export function documentsIn(name: string, page: PageState, settings: Settings): JekyllDocument[] {
  const listed = (page.reads.fact(`collection:${name}`) ?? {}) as Listed;
  const known = lists.get(listed);
  if (known) return known;
  const documents = Object.entries(listed).map(([path, values]) => documentAt(path, values, settings));
  const { values = {}, folder = '' } = settings.collections.get(name) ?? {};
  const [sortKey, order] = [textOf(values.sort_by), textsOf(values.order)];
  const rankOf = ({ path }: JekyllDocument): number => order.indexOf(pathWithin(folder, path) ?? '') + 1 || Infinity;
  documents.sort((a, b) =>
    name === 'pages'
      ? compare(nameOf(a.path), nameOf(b.path))
      : (sortKey ? compare(a.values[sortKey], b.values[sortKey]) : compare(rankOf(a), rankOf(b))) ||
        compare(a.date?.getTime(), b.date?.getTime()) ||
        compare(a.path, b.path),
  );
  lists.set(listed, documents);
  return documents;
}

/** By each name that `{% post_url %}` takes: with or without the post's folders. */
export function postsByName(page: PageState, settings: Settings): Map<string, JekyllDocument> {
  const all = documentsIn('posts', page, settings);
  const posts = postsOf(all);
  for (const post of posts.size === 0 ? all : []) {
    const stem = stemOf(post.path);
    for (const name of [nameOf(stem), stem.replace(/.*_posts\//, ''), stem.replace('_posts/', '')])
      posts.set(name, post);
  }
  return posts;
}

/** What is absent comes last. */
function compare(a: unknown, b: unknown): number {
  if (a === undefined || a === null || b === undefined || b === null)
    return Number(!a && a !== 0) - Number(!b && b !== 0);
  return Number(a > b) - Number(a < b);
}
