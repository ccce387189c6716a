import type { Token } from 'markdown-it';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';

/** The lower-case name of every end tag in the page. A start tag with none may be a word in angle brackets. */
export const closedTagsOf = stateOf(() => new Set<string>());

export function noteClosedTags(tokens: Token[], page: PageState): void {
  for (const { type, content } of tokens) {
    if (type !== 'fence' && type !== 'code_block') noteClosedTagsIn(content, page, type === 'html_block');
  }
}

/** For Markdown that is in no token, such as a title. */
export function noteClosedTagsIn(text: string, page: PageState, isHtml = false): void {
  if (!text.includes('</')) return;
  const endTags = isHtml ? /<\/([\w:.-]+)/g : /`[^`\n]*`|<\/([\w:.-]+)/g;
  for (const [, name] of text.matchAll(endTags)) if (name) closedTagsOf(page).add(name.toLowerCase());
}
