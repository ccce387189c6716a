import type { Token } from 'markdown-it';
import type { Plugin } from '../../../markdown/plugin.js';

/** A number in brackets after the start of a comment. A `!` asks Material to hide the comment. */
const ANNOTATION = /((?:#|\/\/|\/\*|<!--|--|;|%)[^\n]{0,200}?\(\d{1,3}\))!?/g;

const TAB_OPTION = /\btab=(?=["'])/;

/** Material's code annotations, as notes below the block, fences as tabs, and line numbers for the whole site. */
export const mkdocsCode: Plugin = {
  blocks(tokens, page) {
    const isNumbered = page.options.dialect?.options.linenums === true;
    tokens.forEach((token, index) => {
      if (token.type === 'code_block') readLanguageLine(token);
      if (token.type !== 'fence') return;
      if (isNumbered && token.info.trim() !== '' && !token.info.includes('linenums')) token.info += ' showLineNumbers';
      const next = tokens[index + 1];
      if (next?.type === 'ordered_list_open') annotate(token, next);
      else if (token.content.includes(')!') && page.mentions(/^[ \t]*1\. /m)) annotate(token);
    });
    return page.mentions(TAB_OPTION) ? withFenceTabs(tokens) : tokens;
  },
};

/** With codehilite, an indented block names its language in a first line such as `:::python`. */
function readLanguageLine(block: Token): void {
  const [line, info] = /^:::+([\w+#.-]+.*)\n/.exec(block.content) ?? [];
  if (line) Object.assign(block, { type: 'fence', info, content: block.content.slice(line.length) });
}

/** The number stays in its comment, so that the code can be copied and the note found with no script. */
function annotate(fence: Token, notes?: Token): void {
  if (!/\(\d+\)/.test(fence.content) || fence.content.search(ANNOTATION) === -1) return;
  if (!notes && /^\s*(?:md|markdown)\b/.test(fence.info)) return;
  fence.content = fence.content.replace(ANNOTATION, '$1');
  notes?.attrJoin('class', 'zp-annotations');
}

/** Before it had tabs of its own, SuperFences joined neighbouring fences that had `tab="Label"`. */
function withFenceTabs(tokens: Token[]): Token[] {
  const isTab = tokens.map(({ type, info }) => type === 'fence' && TAB_OPTION.test(info));
  return tokens.flatMap((token, index) => {
    if (!isTab[index]) return token;
    token.info = token.info.replace(TAB_OPTION, 'title=');
    const edge = (nesting: 1 | -1): Token =>
      Object.assign(Object.create(token) as Token, {
        type: 'fence_tabs',
        tag: 'div',
        nesting,
        attrs: [['class', 'zp-tabs']],
      });
    return [...(isTab[index - 1] ? [] : [edge(1)]), token, ...(isTab[index + 1] ? [] : [edge(-1)])];
  });
}
