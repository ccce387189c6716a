import { escapeHtml } from '../core/escape.js';
import { LATIN_RUN, losesOrder, RIGHT_TO_LEFT_LETTER } from '../markdown/direction.js';
import { html } from './html.js';

const RUNS = new RegExp(`(${LATIN_RUN.source})`);

/** For a right-to-left page: text whose Latin parts keep their order, so that `2.x` does not show as `x.2`. */
export function isolateLatin(text: unknown): unknown {
  if (typeof text !== 'string' || text === '') return text;
  const isolated = (part: string): string => `<bdi>${escapeHtml(part)}</bdi>`;
  if (!RIGHT_TO_LEFT_LETTER.test(text)) return /^[^a-z]|[^a-z]$/i.test(text) ? html(isolated(text)) : text;
  // Splitting at a group leaves the runs at the odd places.
  const parts = text
    .split(RUNS)
    .map((part, index) => (index % 2 && losesOrder(part) ? isolated(part) : escapeHtml(part)));
  // One element, so that a title in a flex box still wraps as a line of text.
  return html(parts.length > 1 ? `<bdi dir="rtl">${parts.join('')}</bdi>` : parts.join(''));
}
