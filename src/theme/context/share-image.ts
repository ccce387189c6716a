import { isExternalUrl } from '../../core/urls.js';
import { frameOf } from '../../site/editions.js';
import type { Page, ShareImage, Site } from '../../site/site.js';

/** The page's own image or else the site's, for a theme to show. Never a card, which would only repeat the title. */
export function featuredImageOf(site: Site, page: Page): ShareImage | undefined {
  const links = site.links.get(page);
  const { shareImage, shareImageSize } = frameOf(site, page.edition).branding;
  const own = links?.featuredImage ?? links?.cover;
  const { url, alt, size } = own
    ? { url: own, alt: page.content?.meta.coverAlt || page.title, size: links?.shareImageSize }
    : { url: shareImage, alt: site.title, size: shareImageSize };
  return url ? { url: site.urls.absolute(url) ?? url, alt, size } : undefined;
}

/** What social sites are told, which is of use only with a whole URL. */
export function shareImageOf(site: Site, page: Page): ShareImage | undefined {
  const image = featuredImageOf(site, page);
  return image && isExternalUrl(image.url) ? image : site.pictures?.cards.get(page);
}
