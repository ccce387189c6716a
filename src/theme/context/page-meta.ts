import { canonicalOf, excerptOf } from '../../site/editions.js';
import type { Page, Site } from '../../site/site.js';
import type { HeadValues } from '../context.js';
import { shareImageOf } from './share-image.js';

const DESCRIPTION_LENGTH = 160;
const TERM_TYPES = new Set(['tag', 'category', 'author']);

/** What a page says of itself to browsers, search engines and social sites. */
export function headValuesOf(site: Site, page: Page): HeadValues {
  const meta = page.content?.meta;
  const isMissing = page.type === 'not_found';
  const kind = TERM_TYPES.has(page.type) ? `${page.edition.translate(`title.${page.type}`)}: ` : '';
  const title = meta?.seoTitle ?? kind + page.title;
  const description = descriptionOf(site, page);
  const canonical = isMissing ? '' : (site.urls.canonical(canonicalOf(site, page).url) ?? '');
  const isHidden = page.content?.unpublished !== undefined || (meta?.discoverability ?? 'default') !== 'default';
  return {
    title: title === site.title ? title : `${title} | ${site.title}`,
    description,
    canonical_url: canonical,
    // Crawlers read robots.txt only at a host's root, so under a base path the tag is all that counts.
    robots_noindex: isMissing || page.type === 'print' || isHidden || !site.loaded.config.site.indexing,
    og_type: page.content && page.type !== 'front_page' ? 'article' : 'website',
    og_title: title,
    og_description: description,
    og_site_name: site.title,
    og_url: canonical,
    og_image: shareImageOf(site, page)?.url ?? '',
  };
}

function descriptionOf(site: Site, page: Page): string {
  const meta = page.content?.meta;
  const ofHome = page.type === 'front_page' ? site.description || meta?.hero?.tagline : '';
  const written = meta?.seoDescription ?? meta?.description ?? ofHome;
  if (written) return written;
  const characters = [...excerptOf(page)];
  if (characters.length <= DESCRIPTION_LENGTH) return characters.join('') || site.description || page.title;
  const start = characters.slice(0, DESCRIPTION_LENGTH).join('');
  return `${start.replace(/\s\S{0,20}$/, '')}…`;
}
