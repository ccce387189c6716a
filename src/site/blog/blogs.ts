import { joinPath, nameOf, parentOf } from '../../core/paths.js';
import { HOME_KEY, isListed } from '../editions.js';
import { addPageNear, paginate } from '../generated-pages.js';
import { compareText, titleFromName } from '../names.js';
import { createNode } from '../navigation/nodes.js';
import { folderRouteOf, pageAt } from '../pages.js';
import type { Blog, Edition, Page, Site } from '../site.js';

/** Adds each blog's listing and archive. `indexes` are the pages that list all tags, categories and authors. */
export function addBlogs(site: Site, edition: Edition, indexes: Page[]): void {
  for (const [folder, perPage] of [...edition.version.blogFolders].sort(([a], [b]) => compareText(a, b))) {
    const all = edition.pages.filter((page) => page.type === 'post' && page.content?.blogFolder === folder);
    if (all.length === 0) continue;
    const posts = newestFirst(all.filter(isListed));
    const route = folderRouteOf(site, folder);
    const index = indexOf(site, edition, folder);
    const archive = addPageNear(site, edition, {
      type: 'archive',
      route: `${route}archive/`,
      title: edition.translate('title.archive'),
    });
    archive.posts = posts;

    const entries = [index, archive, ...indexes].map((page) => createNode({ title: page.title, page }));
    const home = edition.byKey.get(HOME_KEY);
    if (home && home !== index) entries.unshift(createNode({ title: edition.translate('title.home'), page: home }));
    const blog: Blog = {
      folder,
      index,
      archive,
      posts,
      navigation: { root: createNode({ title: index.title }, entries) },
    };
    edition.blogs.push(blog);

    const isPinned = (post: Page): boolean => post.content?.meta.pinned === true;
    const listed = [...posts.filter(isPinned), ...posts.filter((post) => !isPinned(post))];
    const listings = paginate(site, index, listed, perPage, (page, part) => (page.posts = part));
    for (const page of [...listings, archive, ...all]) page.blog = blog;
    posts.forEach((post, position) => ([post.previous, post.next] = [posts[position - 1], posts[position + 1]]));
    // A link to any folder of posts leads to the listing.
    for (const post of all) {
      for (let path = parentOf(post.key); path.length > folder.length; path = parentOf(path))
        edition.folderPages.set(path, index);
    }
  }
}

export function newestFirst(pages: Page[]): Page[] {
  const dateOf = (page: Page): string => page.content?.meta.date?.value ?? '';
  return pages.toSorted((a, b) => compareText(dateOf(b), dateOf(a)) || compareText(a.key, b.key));
}

/** The blog's own `index.md` introduces its listing. */
function indexOf(site: Site, edition: Edition, folder: string): Page {
  const key = joinPath(folder, 'index');
  const route = folderRouteOf(site, folder);
  const title = /^blogs?$/i.test(nameOf(folder)) ? edition.translate('title.blog') : titleFromName(nameOf(folder));
  const taken = pageAt(site, edition, route);
  const own = edition.byKey.get(key) ?? (taken?.type === 'page' ? taken : undefined);
  const index = own ?? addPageNear(site, edition, { type: 'post_index', key, route, title });
  index.type = 'post_index';
  return index;
}
