import { escapeHtml } from '../../core/escape.js';
import { excerptOf } from '../editions.js';
import type { NavigationNode } from '../site.js';
import { firstUrlOf } from './nodes.js';

/** Cards for the sidebar's entries below a page, or else for those beside it. */
export function childCards(node: NavigationNode | undefined): string {
  const entries = node?.children.length
    ? node.children
    : (node?.parent?.children.filter((other) => other !== node) ?? []);
  const cards = entries.map((entry) => {
    const excerpt = entry.description ?? (entry.page ? excerptOf(entry.page) : '');
    const title = `<p class="zp-card__title"><a href="${escapeHtml(firstUrlOf(entry))}">${escapeHtml(entry.title)}</a></p>`;
    return `<div class="zp-card">${title}${excerpt && `<p>${escapeHtml(excerpt)}</p>`}</div>`;
  });
  return cards.length > 0 ? `<div class="zp-cards">${cards.join('')}</div>\n` : '';
}
