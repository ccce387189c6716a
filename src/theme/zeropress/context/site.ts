import type { MenuItem, TemplateContext } from '../../context.js';
import type { Manifest } from '../manifest.js';
import { mapValues, type Adapter } from './adapter.js';
import { summariesOf } from './documents.js';

export function siteOf({ site, blogs }: TemplateContext, manifest: Manifest, { local }: Adapter): object {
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

export function menusOf({ menus }: TemplateContext, { local }: Adapter): object {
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

export function collectionsOf({ collections }: TemplateContext, adapter: Adapter): object {
  return mapValues(collections, ({ title, description, count, items }, id) => ({
    id,
    title,
    description,
    count,
    items: summariesOf(items, adapter),
  }));
}
