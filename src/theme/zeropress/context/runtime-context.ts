import type { MenuItem, TemplateContext } from '../../context.js';
import type { HeldMarkup } from '../held-markup.js';
import type { Manifest } from '../manifest.js';
import { simpleHtml } from '../simple-html.js';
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
