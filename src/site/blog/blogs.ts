import { foldersAbove, joinPath, nameOf } from '../../core/paths.js';
import { folderRouteOf } from '../addresses.js';
import { HOME_KEY, isListed } from '../editions.js';
import { addPageNear, listPosts, type Lists } from '../generated-pages.js';
import { compareText, titleFromName } from '../names.js';
import { createNode } from '../navigation/nodes.js';
import { pageAt } from '../pages.js';
import type { Blog, Edition, Page, SitePlan } from '../site.js';

export interface Blogs {
  blogs: Blog[];
  /** For posts, and for each blog's own listings. */
  blogOf: Map<Page, Blog>;
  lists: Lists;
}

/** Adds each blog's listing and archive. `indexes` are the pages that list all tags, categories and authors. */
export function planBlogs(site: SitePlan, edition: Edition, indexes: Page[]): Blogs {
  const planned: Blogs = { blogs: [], blogOf: new Map(), lists: [] };
  for (const [folder, perPage] of [...edition.version.blogFolders].sort(([a], [b]) => compareText(a, b))) {
    const all = edition.pages.filter((page) => page.type === 'post' && page.content?.blogFolder === folder);
    if (all.length === 0) continue;
    const blog = planBlog(site, edition, folder, newestFirst(all.filter(isListed)), indexes);
    const isPinned = (post: Page): boolean => post.content?.meta.pinned === true;
    const listings = listPosts(
      site,
      blog.index,
      [...blog.posts.filter(isPinned), ...blog.posts.filter((post) => !isPinned(post))],
      perPage,
    );
    planned.blogs.push(blog);
    planned.lists.push(...listings, [blog.archive, { posts: blog.posts }]);
    for (const page of [...listings.map(([listing]) => listing), blog.archive, ...all]) planned.blogOf.set(page, blog);
    // A link to any folder of posts leads to the listing.
    for (const path of all.flatMap(({ key }) => [...foldersAbove(key)]))
      if (path.length > folder.length) edition.folderPages.set(path, blog.index);
  }
  return planned;
}

export function newestFirst(pages: Page[]): Page[] {
  const dateOf = (page: Page): string => page.content?.meta.date?.value ?? '';
  return pages.toSorted((a, b) => compareText(dateOf(b), dateOf(a)) || compareText(a.key, b.key));
}

function planBlog(site: SitePlan, edition: Edition, folder: string, posts: Page[], indexes: Page[]): Blog {
  const index = indexOf(site, edition, folder);
  const route = `${folderRouteOf(site, folder)}archive/`;
  const archive = addPageNear(site, edition, { type: 'archive', route, title: edition.translate('title.archive') });
  const entries = [index, archive, ...indexes].map((page) => createNode({ title: page.title, page }));
  const home = edition.byKey.get(HOME_KEY);
  if (home && home !== index) entries.unshift(createNode({ title: edition.translate('title.home'), page: home }));
  return { folder, index, archive, posts, navigation: { root: createNode({ title: index.title }, entries) } };
}

/** The blog's own `index.md` introduces its listing. */
function indexOf(site: SitePlan, edition: Edition, folder: string): Page {
  const key = joinPath(folder, 'index');
  const route = folderRouteOf(site, folder);
  const title = /^blogs?$/i.test(nameOf(folder)) ? edition.translate('title.blog') : titleFromName(nameOf(folder));
  const own = [edition.byKey.get(key), pageAt(site, edition, route)].find((page) => page?.type === 'post_index');
  return own ?? addPageNear(site, edition, { type: 'post_index', key, route, title });
}
