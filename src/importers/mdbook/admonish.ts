import MarkdownIt, { type Token } from 'markdown-it';
import { parseAttributeList } from '../../markdown/attribute-list.js';
import type { Component } from '../../markdown/components/component.js';
import { below } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import type { Plugin } from '../../markdown/plugin.js';
import { parseBlocks } from '../../markdown/tokens.js';

const INFO = /^\s*admonish(?:\s+([\w-]+)[\w.-]*(?=\s|$))?(?:\s+"([^"]*)")?(?:\s+(.*))?$/;
const MAX_DEPTH = 10;

/** The callouts of mdbook-admonish: a fence named `admonish`, which holds Markdown. */
export const admonish: Plugin = { blocks: (tokens, page) => unfold(tokens, page, 0) };

function unfold(tokens: Token[], page: PageState, depth: number): Token[] {
  return tokens.flatMap((token) => {
    const match = token.type === 'fence' && depth < MAX_DEPTH && INFO.exec(token.info.trimEnd());
    if (!match) return token;
    const [, name = 'note', quotedTitle, list = ''] = match;
    const { title = quotedTitle, collapsible, id } = parseAttributeList(list);
    const kind = collapsible === 'true' ? 'fold' : 'alert';
    const component: Component = { kind, name: name.toLowerCase(), title, attributes: id ? { id } : {} };
    const { place } = token;
    return [
      Object.assign(new MarkdownIt.Token('component_open', '', 1), { place, meta: { component } }),
      ...unfold(parseBlocks(token.content, below(place, 1), page), page, depth + 1),
      Object.assign(new MarkdownIt.Token('component_close', '', -1), { place }),
    ];
  });
}
