import type { Token } from 'markdown-it';
import type { Plugin } from '../../../markdown/plugin.js';

/** A number in brackets after the start of a comment. A `!` asks Material to hide the comment. */
const ANNOTATION = /((?:#|\/\/|\/\*|<!--|--|;|%)[^\n]{0,200}?\(\d{1,3}\))!?/g;

/** Material's code annotations, as notes below the block, and line numbers for the whole site. */
export const mkdocsCode: Plugin = {
  blocks(tokens, page) {
    const isNumbered = page.options.dialect?.options.linenums === true;
    tokens.forEach((token, index) => {
      if (token.type !== 'fence') return;
      if (isNumbered && token.info.trim() !== '' && !token.info.includes('linenums')) token.info += ' showLineNumbers';
      const next = tokens[index + 1];
      if (next?.type === 'ordered_list_open') annotate(token, next);
      else if (token.content.includes(')!') && page.mentions(/^[ \t]*1\. /m)) annotate(token);
    });
    return tokens;
  },
};

/** The number stays in its comment, so that the code can be copied and the note found with no script. */
function annotate(fence: Token, notes?: Token): void {
  if (!/\(\d+\)/.test(fence.content) || fence.content.search(ANNOTATION) === -1) return;
  if (!notes && /^\s*(?:md|markdown)\b/.test(fence.info)) return;
  fence.content = fence.content.replace(ANNOTATION, '$1');
  notes?.attrJoin('class', 'zp-annotations');
}
