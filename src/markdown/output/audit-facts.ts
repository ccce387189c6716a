import type { AuditFacts } from '../document.js';
import { LineCounter } from '../lines.js';
import type { PageState } from '../page-state.js';
import type { Element, Text } from '../tree/nodes.js';
import { collapseSpace, plainText } from '../tree/plain-text.js';
import { CODE_TAGS } from '../tree/tags.js';

const PLACEHOLDER = /\b(?:TODO|FIXME|TBD|[Ll]orem [Ii]psum|LOREM IPSUM)\b/g;
const FILLER = /lorem ipsum/i;
const WEB_URL = /^(?:https?:)?\/\//i;
const CONTEXT_LENGTH = 30;

export function auditFacts(page: PageState): AuditFacts {
  const facts: AuditFacts = { images: [], links: [], webLinks: [], bareFences: page.bareFences, placeholders: [] };
  const hasPlaceholders = page.mentions(PLACEHOLDER);
  let showsFiller = false;

  function read(parent: Element, inLinkWithText: boolean, inCode: boolean): void {
    for (const node of parent.children) {
      if (node.type === 'text' && hasPlaceholders && !inCode && !isUndecidedCell(parent, node))
        notePlaceholders(node, facts);
      if (node.type === 'markup' && hasPlaceholders) showsFiller ||= FILLER.test(node.text);
      if (node.type !== 'element' || node.isControl) continue;
      const { tag, attributes, place, origin } = node;
      const { src = '', alt, href } = attributes;
      const url = href ?? src;
      if (WEB_URL.test(url)) facts.webLinks.push({ ...place, url });
      if (tag === 'img') {
        facts.images.push({ ...place, src, ...(alt !== undefined && { alt }), raw: origin === 'raw', inLinkWithText });
      } else if (tag === 'a' && href !== undefined) {
        if (origin === 'autolink' || origin === 'added') continue;
        facts.links.push({ ...place, text: plainText(node, true) || (attributes['aria-label'] ?? '') });
        read(node, plainText(node) !== '', inCode);
      } else read(node, inLinkWithText, inCode || CODE_TAGS.has(tag));
    }
  }

  read(page.tree.root, false, false);
  // Filler that is also in a code block is an example beside its source.
  if (showsFiller) facts.placeholders = facts.placeholders.filter(({ marker }) => !FILLER.test(marker));
  return facts;
}

/** "TBD" alone in a cell is the table's answer, not a note to its author. */
function isUndecidedCell(parent: Element, { text }: Text): boolean {
  return parent.tag === 'td' && text.trim() === 'TBD';
}

function notePlaceholders({ text, place }: Text, facts: AuditFacts): void {
  const lines = new LineCounter(text, place);
  for (const { 0: marker, index } of text.matchAll(PLACEHOLDER)) {
    const [start, end] = [Math.max(0, index - CONTEXT_LENGTH), index + marker.length + CONTEXT_LENGTH];
    const before = text.slice(start, index).replace(start > 0 ? /^\S*/ : /^/, '');
    const after = text.slice(index + marker.length, end).replace(end < text.length ? /\S*$/ : /$/, '');
    facts.placeholders.push({ ...lines.at(index), marker, context: collapseSpace(before + marker + after) });
  }
}
