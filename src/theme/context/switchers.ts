import { frameOf, homeOf, sameLanguageIn } from '../../site/editions.js';
import { firstUrlOf } from '../../site/navigation/nodes.js';
import type { Edition, Page, Site } from '../../site/site.js';
import type { TemplateContext } from '../context.js';

type Switchers = Pick<TemplateContext, 'blogs' | 'books' | 'locales' | 'versions'>;

export function switchersOf(site: Site, page: Page): Switchers {
  const { edition } = page;
  const samePageIn = (other: Edition): string => {
    const found = other.byKey.get(page.key);
    return (found && found.type !== 'not_found' ? found : homeOf(other)).url;
  };
  return {
    blogs: frameOf(site, edition).blogs.map((blog) => ({
      title: blog.index.title,
      url: blog.index.url,
      archive_url: blog.archive.url,
      current: site.blogOf.get(page) === blog,
    })),
    books: frameOf(site, edition).books.map((book) => ({
      title: book.title,
      url: firstUrlOf(book),
      description: book.description ?? '',
      current: site.positions.get(page)?.navigation.root === book,
    })),
    locales: (site.locales.length > 1 ? edition.version.editions : []).map((other) => ({
      title: other.locale.label,
      language: other.locale.language,
      url: samePageIn(other),
      current: other === edition,
    })),
    versions: (site.versions.length > 1 ? site.versions : []).map((version) => ({
      title: version.label,
      url: samePageIn(sameLanguageIn(version, edition)),
      current: version === edition.version,
    })),
  };
}
