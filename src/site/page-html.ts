import { escapeHtml } from '../core/escape.js';
import type { Page, Site } from './site.js';

/** The page's Markdown as HTML, with its holes filled and with an H1 if it had none. Empty for a generated page. */
export function pageHtml(site: Pick<Site, 'links'>, page: Page): string {
  const { content, title } = page;
  if (!content) return '';
  const { html, leadHeadingLength } = content.document.html();
  const { headings } = content.document.summary;
  let filled = html[0] ?? '';
  site.links.get(page)?.holes.forEach((text, index) => (filled += text + (html[index + 1] ?? '')));
  if (headings.some(({ level }) => level === 1)) return filled;

  const lead = headings[0];
  if (leadHeadingLength === undefined || lead?.text !== title) return `<h1>${escapeHtml(title)}</h1>\n${filled}`;
  return `<h1${lead.id && ` id="${escapeHtml(lead.id)}"`}>${escapeHtml(title)}</h1>${filled.slice(leadHeadingLength)}`;
}

/** A user's page that shows nothing but its title. */
export function isBlank(site: Pick<Site, 'links'>, page: Page): boolean {
  const summary = page.content?.document.summary;
  if (!summary || summary.firstParagraph !== '' || summary.headings.length > 1) return false;
  // A title has fewer words than characters, so most pages are told apart without their HTML.
  if (summary.wordCount > (summary.headings[0]?.text.length ?? 0)) return false;
  const body = pageHtml(site, page).replace(/<h1\b.*?<\/h1>/s, '');
  return body.replace(/<\/?(?:div|p|span|section|br|hr)\b[^>]*>/g, '').trim() === '';
}
