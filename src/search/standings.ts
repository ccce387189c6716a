import { USUAL_STANDING } from './format.js';
import type { SearchPage } from './search-input.js';

/** A post tells what was new once, and the manual how things are. */
const POST_WORTH = 0.5;
const LINK_POWER = 0.15;
/** More links than these come from a footer, not from what pages have to say. */
const MOST_LINKS = 30;
/** With more, a page that mentions a word could pass the page that has it as its title. */
const MOST_BOOST = 10;

/** How likely each page is to be the answer, whatever the question. Authors link to the page that explains a thing. */
export function standingsOf(pages: SearchPage[]): number[] {
  const links = new Map<string, number>();
  for (const page of pages.filter(({ type }) => type !== 'post')) {
    for (const url of new Set(page.linksTo)) links.set(url, (links.get(url) ?? 0) + 1);
  }
  return pages.map(({ url, type, boost = 1 }) => {
    const byLinks = (1 + Math.min(links.get(url) ?? 0, MOST_LINKS)) ** LINK_POWER;
    const standing = USUAL_STANDING * byLinks * Math.min(boost, MOST_BOOST) * (type === 'post' ? POST_WORTH : 1);
    // With no standing at all, a page's sections would have no order.
    return Math.max(1, Math.round(standing));
  });
}
