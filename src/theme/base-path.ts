import { splitUrl } from '../core/urls.js';
import { rewriteMarkup } from './rewrite/markup.js';
import { isRootUrl } from './rewrite/url-mapper.js';

/** Adds the base path to each root URL in a user's HTML, unless the user already wrote it there. */
export function addBasePath(html: string, base: string): string {
  if (base === '') return html;
  return rewriteMarkup(html, (url, isCertain) => {
    // Snippets from other services are full of paths that are not this site's, so a guess must name a file.
    const isOurs = isCertain || /\.[a-z][a-z\d]*$/i.test(splitUrl(url).path);
    return isOurs ? withBasePath(url, base) : url;
  });
}

export function withBasePath(url: string, base: string): string {
  return isRootUrl(url) && !hasBasePath(url, base) ? base + url : url;
}

export function hasBasePath(url: string, base: string): boolean {
  return url.startsWith(base) && /^(?:[/?#]|$)/.test(url.slice(base.length, base.length + 1));
}
