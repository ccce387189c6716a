import { slug } from 'github-slugger';
import { joinPath, pathWithin } from '../../core/paths.js';
import type { MovedListing, PublishedPage } from '../../source/conventions.js';
import { objectAt, textOf, textsOf } from '../../source/read-data.js';

/** The pages of tags and authors that starlight-blog made below `blog`, and its feed. */
export function blogListings(
  blog: string,
  pages: PublishedPage[],
  addressOf: (path: string) => string,
  nameOfAuthor: (id: string) => string,
): MovedListing[] {
  const moved = new Map<string, MovedListing['to']>();
  const add = (type: 'tag' | 'author', name: string, label: string): void => {
    moved.set(addressOf(joinPath(blog, `${type}s`, slug(label))), { type, name });
  };
  for (const { frontMatter } of pages.filter(({ path }) => pathWithin(blog, path))) {
    moved.set(addressOf(joinPath(blog, 'rss.xml')), { type: 'feed', name: blog });
    for (const tag of textsOf(frontMatter.tags)) add('tag', tag, tag);
    for (const author of [frontMatter.authors ?? []].flat()) {
      const name = textOf(author) ?? textOf(objectAt(author).name);
      if (name !== undefined) add('author', name, nameOfAuthor(name));
    }
  }
  return [...moved].map(([from, to]) => ({ from, to }));
}
