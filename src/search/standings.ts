import { USUAL_STANDING } from './format.js';
import type { SearchPage } from './search-input.js';

/** A post tells what was new once, and the manual how things are. */
const POST_WORTH = 0.5;
const LINK_POWER = 0.15;
/** More links than these come from a footer, not from what pages have to say. */
const MOST_LINKS = 30;

/** How likely each page is to be the answer, whatever the question. Authors link to the page that explains a thing. */
export function standingsOf(pages: SearchPage[]): number[] {
  const links = new Map<string, number>();
  for (const page of pages.filter(({ type }) => type !== 'post')) {
    for (const url of new Set(page.linksTo)) links.set(url, (links.get(url) ?? 0) + 1);
  }
  return pages.map(({ url, type }) => {
    const byLinks = (1 + Math.min(links.get(url) ?? 0, MOST_LINKS)) ** LINK_POWER;
    return Math.round(USUAL_STANDING * byLinks * (type === 'post' ? POST_WORTH : 1));
  });
}
