import type { SourceLine } from '../document.js';
import { noteClosedTagsIn } from '../html/closed-tags.js';
import { removeUnsafeUrls } from '../html/safe-url.js';
import type { PageState } from '../page-state.js';
import { addInline } from '../tokens.js';
import { element, text, type Element } from '../tree/nodes.js';

/** Adds `heading` to the page, holding `markdown`, as a link if there is an `href`. */
export async function addTitle(heading: Element, markdown: string, page: PageState, href?: string): Promise<void> {
  const { tree } = page;
  noteClosedTagsIn(markdown, page);
  tree.open(heading);
  if (href) tree.open(safeLink(href, heading.place, page));
  if (markdown === href) tree.append(text(href, heading.place));
  else await addInline(markdown, heading.place, page);
  tree.close(heading);
}

export function safeLink(href: string, place: SourceLine, page: PageState): Element {
  const link = element('a', { href }, place);
  removeUnsafeUrls(link, page);
  return link;
}
