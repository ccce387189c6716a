import { escapeHtml, jsonForScript } from '../../core/escape.js';
import { isExternalUrl } from '../../core/urls.js';
import { canonicalOf, excerptOf, frameOf, homeOf } from '../../site/editions.js';
import type { Page, Site } from '../../site/site.js';
import type { Link } from '../context.js';

const ICONS: [path: string, attributes: string][] = [
  ['favicon.ico', 'rel="icon" sizes="any"'],
  ['favicon.svg', 'rel="icon" type="image/svg+xml"'],
  ['favicon.png', 'rel="icon" type="image/png"'],
  ['apple-touch-icon.png', 'rel="apple-touch-icon"'],
];
const DESCRIPTION_LENGTH = 160;

export function iconTags(site: Site): string[] {
  return ICONS.filter(([path]) => site.table.get(path)).map(([path, attributes]) =>
    link(attributes, site.urls.file(path)),
  );
}

export function shareImageOf(site: Site, page: Page): string {
  const links = site.links.get(page);
  const url = links?.featuredImage ?? links?.cover;
  return url ? (site.urls.absolute(url) ?? url) : '';
}

export function headTags(
  site: Site,
  page: Page,
  facts: { breadcrumbs: Link[]; feedUrl: string; icons: string[] },
): string {
  const meta = page.content?.meta;
  const isMissing = page.type === 'not_found';
  const description = descriptionOf(site, page);
  const canonical = isMissing ? undefined : site.urls.absolute(canonicalOf(site, page).url);
  const shared = shareImageOf(site, page);
  const image = isExternalUrl(shared) ? shared : undefined;
  const isHidden = isMissing || page.content?.unpublished || (meta && meta.discoverability !== 'default');
  const published = page.type === 'post' ? meta?.date?.value : undefined;
  return [
    tag('name', 'description', description),
    tag('name', 'robots', isHidden ? 'noindex' : ''),
    tag('name', 'generator', site.loaded.config.site.expose_generator ? 'ZeroPress' : ''),
    link('rel="canonical"', canonical),
    ...alternates(site, page),
    link(
      `rel="alternate" type="application/rss+xml" title="${escapeHtml(site.title)}"`,
      frameOf(site, page.edition).blogs.length > 0 ? facts.feedUrl : '',
    ),
    ...facts.icons,
    tag('property', 'og:type', page.content && page.type !== 'front_page' ? 'article' : 'website'),
    tag('property', 'og:title', meta?.seoTitle ?? page.title),
    tag('property', 'og:description', description),
    tag('property', 'og:site_name', site.title),
    tag('property', 'og:url', canonical),
    tag('property', 'og:image', image),
    tag('property', 'og:image:alt', image && meta?.coverAlt),
    tag('property', 'article:published_time', published),
    tag('name', 'twitter:card', image ? 'summary_large_image' : 'summary'),
    canonical && page.content ? linkedData(site, page, { url: canonical, image, breadcrumbs: facts.breadcrumbs }) : '',
  ]
    .filter((markup) => markup !== '')
    .join('\n');
}

function descriptionOf(site: Site, page: Page): string {
  const meta = page.content?.meta;
  const written = meta?.seoDescription ?? meta?.description ?? (page.type === 'front_page' ? site.description : '');
  if (written) return written;
  const characters = [...excerptOf(page)];
  if (characters.length <= DESCRIPTION_LENGTH) return characters.join('') || site.description || page.title;
  return `${characters
    .slice(0, DESCRIPTION_LENGTH)
    .join('')
    .replace(/\s\S{0,20}$/, '')}…`;
}

/** The page in each language that really has it, the default one first. */
function alternates(site: Site, page: Page): string[] {
  if (site.locales.length < 2 || canonicalOf(site, page) !== page) return [];
  const translations = page.edition.version.editions
    .flatMap(({ byKey }) => byKey.get(page.key) ?? [])
    .filter((other) => !other.isFallback);
  const alternate = (language: string, other: Page): string =>
    link(`rel="alternate" hreflang="${escapeHtml(language)}"`, site.urls.absolute(other.url));
  if (!translations[0] || translations.length < 2) return [];
  return [
    ...translations.map((other) => alternate(other.edition.locale.language, other)),
    alternate('x-default', translations[0]),
  ];
}

function linkedData(site: Site, page: Page, facts: { url: string; image?: string; breadcrumbs: Link[] }): string {
  const isHome = page.type === 'front_page';
  const article = {
    '@type': isHome ? 'WebSite' : page.type === 'post' ? 'BlogPosting' : 'TechArticle',
    [isHome ? 'name' : 'headline']: isHome ? site.title : page.title,
    url: facts.url,
    image: facts.image,
    datePublished: page.content?.meta.date?.value,
    dateModified: page.content?.updatedAt,
    author: site.terms.get(page)?.authors.map(({ name, website }) => ({
      '@type': 'Person',
      name,
      url: website && site.urls.absolute(website),
    })),
  };
  const steps = [
    { title: site.title, url: homeOf(page.edition).url },
    ...facts.breadcrumbs.filter(({ url }) => url !== ''),
  ];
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

function tag(attribute: 'name' | 'property', name: string, content: string | undefined): string {
  return content ? `<meta ${attribute}="${name}" content="${escapeHtml(content)}">` : '';
}

function link(attributes: string, url: string | undefined): string {
  return url ? `<link ${attributes} href="${escapeHtml(url)}">` : '';
}
