import type { StateBlock } from 'markdown-it';
import { indentOf, lineStart, lineStartingWith, lineText } from '../../../markdown/lines.js';
import { stateOf, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';
import { BLOCK_TAGS, VOID_TAGS } from '../../../markdown/tree/tags.js';

const TAG = /<(\/?)([a-z][a-z\d]*)(?=[\s>]|$)/gi;
const MARKDOWN_BLOCK = /^(?:#|!\[|!!! |\?\?\? |[-*] |\d+\. |\||> )/;
const ENDS_BLOCK = /<(?:hr ?\/?|\/(?:div|p|h[1-6]|table|figure|details|[ou]l))>$/;

/** `depth` counts the elements that the raw HTML up to token number `counted` has left open. */
const progressOf = stateOf(() => ({ counted: 0, depth: 0, scannedTo: -1 }));

/** In Python-Markdown raw HTML ends where its element does. In CommonMark it ends at the next blank line. */
export const htmlBlocks: Plugin = {
  syntax(md) {
    md.block.ruler.before('code', 'indented_html', indentedHtml);
    md.block.ruler.before('html_block', 'closed_html', closedHtml);
  },
};

function depthChange(html: string): number {
  let change = 0;
  for (const [, slash, written = ''] of html.matchAll(TAG)) {
    const name = written.toLowerCase();
    if (BLOCK_TAGS.has(name) && !VOID_TAGS.has(name)) change += slash ? -1 : 1;
  }
  return change;
}

function isInsideHtml(state: StateBlock): boolean {
  const progress = progressOf(state);
  for (const { type, content } of state.tokens.slice(progress.counted)) {
    if (type === 'html_block') progress.depth = Math.max(0, progress.depth + depthChange(content));
  }
  progress.counted = state.tokens.length;
  return progress.depth > 0;
}

/** An indented tag after a blank line goes on with the HTML above it, and is no code. */
const indentedHtml: BlockRule = (state, line, endLine) => {
  if (indentOf(state, line) < 4 || state.src[lineStart(state, line)] !== '<') return false;
  if (state.tokens.at(-1)?.type !== 'html_block' || !isInsideHtml(state)) return false;
  let end = line + 1;
  while (end < endLine && !state.isEmpty(end) && indentOf(state, end) >= 0) end++;
  pushToken(state, 'html_block', line, state.getLines(line, end, state.blkIndent, true));
  state.line = end;
  return true;
};

/** Markdown may follow closed HTML with no blank line, and a fence may follow any. */
const closedHtml: BlockRule = (state, line, endLine) => {
  const first = lineStartingWith(state, line, '<');
  const progress = progressOf(state);
  if (!first || line < progress.scannedTo || !/^<\/?(?!script|style|pre|textarea)[a-z]/.test(first)) return false;
  let depth = 0;
  for (let next = line + 1; next < endLine && !state.isEmpty(next) && indentOf(state, next) >= 0; next++) {
    const [above, below] = [lineText(state, next - 1), lineText(state, next)];
    depth += depthChange(above);
    progress.scannedTo = next;
    const startsText = MARKDOWN_BLOCK.test(below) || (ENDS_BLOCK.test(above) && !below.startsWith('<'));
    const isMarkdown = /^(?:```|~~~)/.test(below) || (depth <= 0 && startsText);
    if (!isMarkdown || !above.endsWith('>') || indentOf(state, next) >= 4) continue;
    state.md.block.tokenize(state, line, next);
    return true;
  }
  return false;
};
