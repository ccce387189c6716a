import { escapeHtml, jsonForScript } from '../../core/escape.js';
import { canonicalOf, frameOf, homeOf } from '../../site/editions.js';
import type { Branding, Edition, Page, Site } from '../../site/site.js';
import type { HeadTag } from '../../source/front-matter-types.js';
import type { HeadValues, Link } from '../context.js';
import { shareImageOf } from './share-image.js';

const ICONS: [path: string, rel: string, more: string][] = [
  ['favicon.ico', 'icon', ' sizes="any"'],
  ['favicon.svg', 'icon', ' type="image/svg+xml"'],
  ['favicon.png', 'icon', ' type="image/png"'],
  ['apple-touch-icon.png', 'apple-touch-icon', ''],
];

export interface HeadFacts {
  breadcrumbs: Link[];
  feedUrl: string;
  icons: string[];
}

/** The config's favicon beats those in the public folder. */
export function iconTags(site: Site, edition: Edition): string[] {
  const { favicon } = frameOf(site, edition).branding;
  const found = ICONS.filter(([path, rel]) => site.table.get(path) && !(favicon && rel === 'icon'));
  return [
    link('rel="icon"', favicon),
    ...found.map(([path, rel, more]) => link(`rel="${rel}"${more}`, site.urls.file(path))),
  ];
}

export function headTags(site: Site, page: Page, values: HeadValues, facts: HeadFacts): string {
  const meta = page.content?.meta;
  // A tag of the page's own replaces ours of that name. Nothing takes away a `noindex`.
  const own = meta?.head ?? [];
  const ownNames = own.map(({ attributes }) => attributes.name ?? attributes.property ?? attributes.rel);
  const tag = (attribute: 'name' | 'property', name: string, content: string | undefined): string =>
    content && !ownNames.includes(name) ? `<meta ${attribute}="${name}" content="${escapeHtml(content)}">` : '';
  const image = ownNames.includes('og:image') ? undefined : shareImageOf(site, page);
  return [
    tag('name', 'description', values.description),
    values.robots_noindex ? '<meta name="robots" content="noindex">' : '',
    tag('name', 'generator', site.loaded.config.site.expose_generator ? 'ZeroPress' : ''),
    link('rel="canonical"', ownNames.includes('canonical') ? '' : values.canonical_url),
    ...alternates(site, page),
    link(
      `rel="alternate" type="application/rss+xml" title="${escapeHtml(site.title)}"`,
      frameOf(site, page.edition).blogs.length > 0 ? facts.feedUrl : '',
    ),
    ...facts.icons,
    tag('property', 'og:type', values.og_type),
    tag('property', 'og:title', values.og_title),
    tag('property', 'og:description', values.og_description),
    tag('property', 'og:site_name', values.og_site_name),
    tag('property', 'og:url', values.og_url),
    tag('property', 'og:image', values.og_image),
    tag('property', 'og:image:width', image?.size?.width.toString()),
    tag('property', 'og:image:height', image?.size?.height.toString()),
    tag('property', 'og:image:alt', image?.alt),
    tag('property', 'article:published_time', page.type === 'post' ? meta?.date?.value : undefined),
    tag('name', 'twitter:card', values.og_image || ownNames.includes('og:image') ? 'summary_large_image' : 'summary'),
    ...componentTags(site, page),
    ...own.map(writtenTag),
    ...frameOf(site, page.edition).branding.scripts.map(scriptTag),
    values.canonical_url && page.content ? linkedData(site, page, values, facts.breadcrumbs) : '',
  ]
    .filter((markup) => markup !== '')
    .join('\n');
}

/** A print page shows other pages, so it takes every style sheet, and no script. */
function componentTags(site: Site, { content, edition, type }: Page): string[] {
  const { components, contents } = edition.version;
  if (components.assets.size === 0) return [];
  const shown = type === 'print' ? [...contents.values()] : content ? [content] : [];
  return [...new Set(shown.flatMap(({ document }) => document.summary.componentAssets ?? []))].map((name) => {
    const url = site.urls.file(components.assets.get(name)?.path ?? '');
    if (name.endsWith('.css')) return link('rel="stylesheet"', url);
    return type === 'print' ? '' : `<script defer src="${escapeHtml(url)}"></script>`;
  });
}

/** The page in each language that really has it, the default one first. */
function alternates(site: Site, page: Page): string[] {
  if (site.locales.length < 2 || page.type === 'not_found' || canonicalOf(site, page) !== page) return [];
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

function writtenTag({ tag, attributes }: HeadTag): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  return `<${tag}${written.join('')}>`;
}

function scriptTag(attributes: Branding['scripts'][number]): string {
  // A module is deferred by itself, and a browser checks a hash only for a file that it fetched under CORS.
  const flags = `${attributes.type ? '' : ' defer'}${attributes.integrity ? ' crossorigin' : ''}`;
  const written = Object.entries(attributes).map(([name, value = '']) => ` ${name}="${escapeHtml(value)}"`);
  return `<script${flags}${written.join('')}></script>`;
}

function link(attributes: string, url: string | undefined): string {
  return url ? `<link ${attributes} href="${escapeHtml(url)}">` : '';
}

/** The page and its breadcrumbs as JSON-LD, for search engines. */
function linkedData(site: Site, page: Page, values: HeadValues, breadcrumbs: Link[]): string {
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
