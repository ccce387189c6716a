import type { Token } from 'markdown-it';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

/** The lower-case name of every end tag in the page. A start tag with none may be a word in angle brackets. */
export const closedTagsOf = stateOf(() => new Set<string>());

export function noteClosedTags(tokens: Token[], page: PageState): void {
  const closed = closedTagsOf(page);
  for (const { type, content } of tokens) {
    if (type === 'fence' || type === 'code_block' || !content.includes('</')) continue;
    const endTags = type === 'html_block' ? /<\/([\w:.-]+)/g : /`[^`\n]*`|<\/([\w:.-]+)/g;
    for (const [, name] of content.matchAll(endTags)) if (name) closed.add(name.toLowerCase());
  }
}
