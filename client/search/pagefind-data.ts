import { escapeHtml } from '../../src/core/escape.js';
import type { PagefindSettings } from '../../src/search/pagefind-settings.js';
import { MOST_SUB_RESULTS, type ResultData, type SubResult } from './api.js';
import { sum } from './arithmetic.js';

interface PagefindSection extends SubResult {
  anchor?: { element: string };
  weighted_locations?: { balanced_score: number }[];
}

export interface PagefindData {
  url: string;
  excerpt: string;
  meta: Record<string, string | undefined>;
  /** In the order of the page. */
  sub_results?: PagefindSection[];
}

export function adaptData(data: PagefindData, site: PagefindSettings): ResultData {
  const title = data.meta.title ?? '';
  const isOpening = (section: PagefindSection): boolean => section.anchor?.element === 'h1' && section.title === title;
  const sections = [...(data.sub_results ?? [])].sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MOST_SUB_RESULTS);
  const subResults = sections.map((section) => ({
    title: section.title,
    url: siteUrl(isOpening(section) ? data.url : section.url, site),
    excerpt: piecesOf(section.excerpt, section.title).map(asHtml).join(''),
  }));
  const pieces = piecesOf((sections[0] ?? data).excerpt, sections[0]?.title ?? title);
  return {
    url: subResults[0]?.url ?? siteUrl(data.url, site),
    excerpt: pieces.map(asHtml).join(''),
    plain_excerpt: pieces.join(''),
    meta: { title, type: 'page', published_at_iso: '', updated_at_iso: '', categories: [], tags: [] },
    sub_results: subResults,
  };
}

/** Pagefind names files from the root of the destination, and leaves out `index.html`. */
export function siteUrl(url: string, { basePath, htmlUrls }: PagefindSettings): string {
  const [, path = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(url) ?? [];
  return basePath + (htmlUrls ? path.replace(/\/$/, '/index.html') : path.replace(/\.html$/, '')) + fragment;
}

/** The strongest match decides, so that a heading beats a long section. More matches break a tie. */
function weightOf({ weighted_locations: locations = [] }: PagefindSection): number {
  const best = locations.reduce((most, location) => Math.max(most, location.balanced_score), 0);
  return best + Math.sqrt(best * sum(locations, (location) => location.balanced_score)) / 10;
}

/** Plain text, with the matches at odd positions. Pagefind escapes angle brackets, but not ampersands. */
function piecesOf(excerpt: string, heading: string): string[] {
  const pieces = excerpt
    .split(/<mark>(.*?)<\/mark>/s)
    .map((piece) => piece.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
  // It also starts a section's text with its heading, which is shown above the excerpt already.
  let skip = pieces.join('').startsWith(`${heading}. `) ? heading.length + 2 : 0;
  return pieces.map((piece) => {
    const rest = piece.slice(skip);
    skip = Math.max(0, skip - piece.length);
    return rest;
  });
}

function asHtml(piece: string, position: number): string {
  return position % 2 === 1 && piece !== '' ? `<mark>${escapeHtml(piece)}</mark>` : escapeHtml(piece);
}
