import { escapeHtml } from '../core/escape.js';
import { html, isHtml } from './html.js';

/** A shorter word fits a line of the outline. */
const LONG_WORD = /\S{20,}/g;
const TAG = /(<[^>]*>)/;
/** After an opening bracket or a separator, and before the dot of a member, but not inside a number or `://`. */
const BREAK = /(?<=\w[([,_/]|\w::|\w&lt;)(?=[^)\]\s])|(?<=[\w)\]])(?=\.[a-z_$])/gi;

/** Lets a long signature wrap at its punctuation, where a browser would cut it in the middle of a word. */
export function breakLongNames(text: unknown): unknown {
  if (typeof text !== 'string' && !isHtml(text)) return text;
  // Splitting at a group leaves the tags at the odd places.
  const parts = (typeof text === 'string' ? escapeHtml(text) : String(text)).split(TAG);
  const broken = (part: string): string => part.replace(LONG_WORD, (word) => word.replace(BREAK, '<wbr>'));
  return html(parts.map((part, index) => (index % 2 ? part : broken(part))).join(''));
}
