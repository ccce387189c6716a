import { escapeHtml } from '../core/escape.js';
import type { Page, Site } from './site.js';

/** The page's Markdown as HTML, with its holes filled and with an H1 if it had none. Empty for a generated page. */
export function pageHtml(site: Site, page: Page): string {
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
