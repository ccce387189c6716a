import { defaultEdition, sameLanguageIn } from '../../site/editions.js';
import type { Page, Site } from '../../site/site.js';
import type { Banner } from '../context.js';
import { linkTo } from './summaries.js';
import { counterpartOf, stateOfVersion } from './switchers.js';

export function bannersOf(site: Site, page: Page): Banner[] {
  const { content, edition, key } = page;
  const banners: Banner[] = [];
  const add = (kind: Banner['kind'], link?: Banner['link'], message = ''): number =>
    banners.push({ kind, link: link ?? null, message });
  if (site.urls.preview) add('preview');
  const state = stateOfVersion(site, edition.version);
  if (state !== 'current') {
    const current = { title: site.current.label, ...counterpartOf(page, sameLanguageIn(site.current, edition)) };
    add(state === 'old' ? 'old_version' : 'unreleased', current);
  }
  if (content?.unpublished) add(content.unpublished);
  if (content?.meta.deprecated) add('deprecated', site.links.get(page)?.successor, content.meta.deprecated.message);
  const original = page.isFallback ? defaultEdition(edition.version).byKey.get(key) : undefined;
  if (original) add('untranslated', linkTo(original));
  return banners;
}
