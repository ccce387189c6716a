import { escapeHtml } from '../../../core/escape.js';
import type { Banner, Link, MenuItem, Pagination, TemplateContext } from '../../context.js';
import type { Translate } from '../../theme.js';
import type { HeldMarkup } from '../held-markup.js';
import type { Manifest } from '../manifest.js';
import { PAGE } from '../templates.js';
import { mapValues, type Adapter } from './adapter.js';
import { listingOf, taxonomiesOf } from './blog.js';
import { detailOf, summariesOf } from './documents.js';

export interface RuntimeSettings extends Adapter {
  manifest: Manifest;
  /** The route's template. */
  template: string;
  held: HeldMarkup;
}

/** What a ZeroPress template sees. Its URLs have no base path. */
export function runtimeContext(context: TemplateContext, settings: RuntimeSettings): object {
  const { manifest, template, held, local } = settings;
  const { route, page, site } = context;
  const url = local(route.url);
  const keepsType = template !== PAGE || route.type === 'front_page' || route.type === 'not_found';
  const listsPosts = template === 'index.html' && manifest.postIndex && context.posts !== null;
  let collections: object | undefined;
  return {
    site: siteOf(context, manifest, settings),
    meta: {
      ...context.meta,
      description: page.excerpt || site.description,
      head_tags: held.hold(context.meta.head_tags.toString()),
    },
    language: context.language,
    route: {
      type: keepsType ? route.type : 'page',
      is_front_page: route.is_front_page,
      is_post_index: listsPosts,
      path: url,
      url,
    },
    currentUrl: url,
    menus: menusOf(context, settings),
    comments: { enabled: false },
    ...contentOf(context, settings),
    get collections() {
      return (collections ??= collectionsOf(context, settings));
    },
    get taxonomies() {
      return taxonomiesOf(context.pages, settings);
    },
  };
}

function contentOf(context: TemplateContext, settings: RuntimeSettings): object {
  const { template, held, translate } = settings;
  if (template === '404.html') return {};
  if (template === PAGE || template === 'post.html') {
    const detail = detailOf(context, held.hold(simpleHtml(context, translate)), settings);
    return template === PAGE ? { page: detail } : { post: detail };
  }
  // A blog's own index.md, for a theme that prints it above the posts.
  const introduction = context.page.html
    ? detailOf(context, held.hold(context.page.html.toString()), settings)
    : undefined;
  return { ...listingOf(context, settings), page: introduction };
}

function siteOf({ site, blogs }: TemplateContext, manifest: Manifest, { local }: Adapter): object {
  const { copyright_text, attribution } = site.footer;
  const search = site.search && manifest.search;
  const feature = (url = ''): object => ({ enabled: url !== '', url: local(url) });
  return {
    title: site.title,
    description: site.description,
    url: site.url,
    locale: site.locale,
    logo: site.logo && { src: local(site.logo.src), alt: site.logo.alt },
    expose_generator: site.expose_generator,
    indexing: site.indexing,
    robots: { allow_indexing: site.indexing },
    meta: site.meta,
    footer: { copyright_text, attribution: manifest.runtime === '0.5' ? { enabled: attribution } : attribution },
    search: manifest.runtime === '0.7' ? { enabled: search } : search,
    feed: feature(site.feed_url),
    archive: feature(blogs[0]?.archive_url),
    post_index: feature(blogs[0]?.url),
    comments: { enabled: false },
  };
}

function menusOf({ menus }: TemplateContext, { local }: Adapter): object {
  const itemOf = ({ title, url, target, type, meta, children }: MenuItem): object => ({
    title,
    url: local(url),
    target,
    type,
    meta,
    children: children.map(itemOf),
  });
  return mapValues(menus, ({ name, items }) => ({ name, items: items.map(itemOf) }));
}

function collectionsOf({ collections }: TemplateContext, adapter: Adapter): object {
  return mapValues(collections, ({ title, description, count, items }, id) => ({
    id,
    title,
    description,
    count,
    items: summariesOf(items, adapter),
  }));
}

/** A page's body with what the bundled theme would put around it, for a theme that prints `page.html` alone. */
function simpleHtml(context: TemplateContext, t: Translate): string {
  const { page, site, route, listing, posts, archive, pagination } = context;
  const isBare404 = route.type === 'not_found' && !page.html;
  return [
    ...page.banners.map((banner) => bannerHtml(banner, t)),
    page.banner ? `<aside class="zp-alert zp-alert--note" role="note"><p>${page.banner.toString()}</p></aside>` : '',
    page.html ? page.html.toString() : element('h1', page.title),
    isBare404
      ? `${element('p', t('not_found.text'))}<p>${link({ title: t('not_found.home'), url: site.home_url })}</p>`
      : '',
    list(listing ?? []),
    list(posts?.items ?? []),
    ...(archive ?? []).map(({ title, items }) => element('h2', title) + list(items)),
    pagination ? pager(pagination, t) : '',
  ].join('');
}

function element(name: string, text: string): string {
  return `<${name}>${escapeHtml(text)}</${name}>`;
}

function link({ title, url }: Link, attributes = ''): string {
  return url ? `<a href="${escapeHtml(url)}"${attributes}>${escapeHtml(title)}</a>` : escapeHtml(title);
}

function list(entries: (Link & { excerpt: string; date?: string; date_iso?: string })[]): string {
  const items = entries.map((entry) => {
    const date = entry.date ? ` <time datetime="${entry.date_iso ?? ''}">${escapeHtml(entry.date)}</time>` : '';
    return `<li>${link(entry)}${date}${entry.excerpt ? element('p', entry.excerpt) : ''}</li>`;
  });
  return items.length > 0 ? `<ul class="zp-listing">${items.join('')}</ul>` : '';
}

function pager({ prev_url, next_url }: Pagination, t: Translate): string {
  const previous = prev_url && link({ title: t('page.previous'), url: prev_url }, ' rel="prev"');
  const next = next_url && link({ title: t('page.next'), url: next_url }, ' rel="next"');
  return `<nav class="zp-pagination" aria-label="${escapeHtml(t('navigation.pagination'))}">${previous} ${next}</nav>`;
}

function bannerHtml({ kind, message, link: target }: Banner, t: Translate): string {
  const title = `<p class="zp-alert__title">${escapeHtml(t(`banner.${kind}`))}</p>`;
  const more = target ? ` ${link({ ...target, title: t('banner.link', { title: target.title }) })}` : '';
  const text = escapeHtml(message || t(`banner.${kind}_text`));
  return `<aside class="zp-alert zp-alert--warning" role="note">${title}<p>${text}${more}</p></aside>`;
}
