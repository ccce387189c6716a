import { jsonForScript } from '../../core/escape.js';
import { homeOf } from '../../site/editions.js';
import type { Page, Site } from '../../site/site.js';
import type { HeadValues, Link } from '../context.js';

/** The page and its breadcrumbs as JSON-LD, for search engines. */
export function linkedData(site: Site, page: Page, values: HeadValues, breadcrumbs: Link[]): string {
  const isHome = page.type === 'front_page';
  const authors = site.terms.get(page)?.authors.map(({ name, website }) => ({
    '@type': 'Person',
    name,
    url: website && site.urls.absolute(website),
  }));
  const article = {
    '@type': isHome ? 'WebSite' : page.type === 'post' ? 'BlogPosting' : 'TechArticle',
    [isHome ? 'name' : 'headline']: isHome ? site.title : page.title,
    url: values.canonical_url,
    image: values.og_image || undefined,
    datePublished: page.content?.meta.date?.value,
    dateModified: page.content?.updatedAt,
    author: authors?.length ? authors : undefined,
  };
  const steps = [{ title: site.title, url: homeOf(page.edition).url }, ...breadcrumbs.filter(({ url }) => url !== '')];
  const trail = {
    '@type': 'BreadcrumbList',
    itemListElement: [...steps, { title: page.title, url: '' }].map(({ title, url }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name: title,
      item: url === '' ? undefined : site.urls.absolute(url),
    })),
  };
  const data = { '@context': 'https://schema.org', '@graph': isHome ? [article] : [article, trail] };
  return `<script type="application/ld+json">${jsonForScript(data)}</script>`;
}
