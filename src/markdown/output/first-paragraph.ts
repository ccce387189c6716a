import { hasClass, type Element, type Node } from '../tree/nodes.js';
import { plainText } from '../tree/plain-text.js';

const MAX_LENGTH = 300;
const MAX_DATE_LINE = 160;

const MONTH = String.raw`\p{L}{3,10}\.?`;
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th|er|\.)?`;
const DATE = [
  String.raw`(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.? (?:${DAY},? )?\d{4}`,
  String.raw`${DAY} (?:de |of )?${MONTH},? (?:de )?(?:19|20)\d\d`,
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}`,
  String.raw`\d{4} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일]`,
].join('|');
/** The words before a date, such as "Posted on", "Monday," or "By Ada Lovelace ·". */
const LEAD_IN = String.raw`(?:(?:(?:last )?updated|published|posted|released|written|date|\p{L}+day)(?: on)?[:,]? )?(?:by [^.]{1,60}? (?:on )?)?`;
/** After the date may come a dash or a dot, and then a short note. */
const DATE_LINE = new RegExp(String.raw`^${LEAD_IN}(?:${DATE})(?:\.?$|(?: [-–—·•|]|,? by) .{1,80}$)`, 'iu');
/** A few words that only introduce something, such as "Quick links:" above a list. */
const LABEL = /^[a-z]+(?: [a-z]+){0,2}:$/i;

/** The first paragraph that says something: not a date, a label, badges or links, nor in a callout or a list. */
export function firstParagraph(parent: Element): string {
  for (const node of parent.children) {
    if (node.type !== 'element') continue;
    if (node.tag === 'p' && node.children.some(isProse) && !saysNothing(node)) return shorten(plainText(node));
    const inside = holdsProse(node) && firstParagraph(node);
    if (inside) return inside;
  }
  return '';
}

function saysNothing(paragraph: Element): boolean {
  const text = plainText(paragraph);
  return text.length < MAX_DATE_LINE && (LABEL.test(text) || (/\d{4}/.test(text) && DATE_LINE.test(text)));
}

function holdsProse(element: Element): boolean {
  if (element.origin === 'raw') return /^(?:div|center|section|header)$/.test(element.tag);
  // A symbol's own text counts, but not its titled parts, such as its examples.
  const isSymbolText = hasClass(element, 'zp-api-text') && !hasClass(element.children[0], 'zp-api-label');
  return isSymbolText || ['zp-api', 'zp-api-columns', 'zp-api-main'].some((name) => hasClass(element, name));
}

function isProse(node: Node): boolean {
  if (node.type === 'element') return node.tag !== 'a' && !node.isControl && node.children.some(isProse);
  return node.type === 'text' && /[\p{L}\p{N}]/u.test(node.text);
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const space = text.lastIndexOf(' ', MAX_LENGTH - 1);
  const cut = text.slice(0, space > MAX_LENGTH / 2 ? space : MAX_LENGTH - 1);
  return `${cut.replace(/[\ud800-\udbff]$/, '')}…`;
}
