import type { StateBlock } from 'markdown-it';
import { indentOf, lineStart, lineText, parseIndented } from '../../../markdown/lines.js';
import { pageOf } from '../../../markdown/page-state.js';
import { stateOf, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';
import { BLOCK_TAGS, TABLE_PARTS } from '../../../markdown/tree/tags.js';
import { isHtml } from '../entries.js';
import { MARKDOWN_ATTRIBUTE, OpenTags } from './open-tags.js';

const START = /^<\/?([a-z][a-z\d]*)(?=[\s/>]|$)/;
const LONE_TAG = /^<[^<>]*>$/;
const FENCE = /^(?:```|~~~)/;

const progressOf = stateOf(() => ({ tags: new OpenTags(), tokensRead: 0 }));

/**
 * Kramdown's raw HTML ends with its closing tag, not at a blank line. So Markdown may follow it at once, and nothing
 * indented in it is code. Markdown between blank lines in it is still read, as GitHub does.
 */
export function htmlBlocks(alwaysHoldsMarkdown: boolean): Plugin {
  const htmlBlock: BlockRule = (state, line, endLine) => {
    const isIndented = indentOf(state, line) >= 4;
    if (!isIndented && state.src[lineStart(state, line)] !== '<') return false;
    const tags = openTagsAt(state);
    const text = lineText(state, line);
    const { innermost } = tags;
    const opensMarkdown = text.startsWith('<') && MARKDOWN_ATTRIBUTE.test(text);
    if (isIndented) {
      if (!innermost) return false;
      // Right below a tag, indented text is no code.
      const isProse = alwaysHoldsMarkdown || (innermost.holdsMarkdown && !state.isEmpty(line - 1));
      if (opensMarkdown || (isProse && !text.startsWith('<'))) {
        parseIndented(state, line, endLine, indentOf(state, line));
        return true;
      }
      if ((innermost.holdsMarkdown || innermost.name === 'details') && !START.test(text)) return false;
    } else if (opensMarkdown ? startsWithMarkdownTag(text) : !startsBlock(text)) return false;

    const outerDepth = tags.depth;
    let end = line;
    do tags.read(lineText(state, end++));
    while (end < endLine && (tags.isVerbatim || continues(state, end, tags, outerDepth, alwaysHoldsMarkdown)));
    pushToken(state, 'html_block', line, state.getLines(line, end, state.blkIndent, true));
    progressOf(state).tokensRead = state.tokens.length;
    state.line = end;
    return true;
  };

  return {
    syntax(md) {
      md.block.ruler.before('code', 'kramdown_html', htmlBlock);
      md.block.ruler.before('table', 'html_page', wholePage);
    },
  };
}

function startsBlock(text: string): boolean {
  const name = START.exec(text)?.[1];
  if (name === undefined) return false;
  return BLOCK_TAGS.has(name) || TABLE_PARTS.has(name) || /^(?:iframe|svg|video)$/.test(name) || LONE_TAG.test(text);
}

function startsWithMarkdownTag(text: string): boolean {
  return MARKDOWN_ATTRIBUTE.test(text.slice(0, text.indexOf('>')));
}

function continues(
  state: StateBlock,
  line: number,
  tags: OpenTags,
  outerDepth: number,
  alwaysHoldsMarkdown: boolean,
): boolean {
  if (state.isEmpty(line) || indentOf(state, line) < 0) return false;
  const [previous, text] = [lineText(state, line - 1), lineText(state, line)];
  if (previous.lastIndexOf('<') > previous.lastIndexOf('>') || /^(?:[\w-]+=["']|\/?>)/.test(text)) return true;
  if (alwaysHoldsMarkdown || tags.innermost?.holdsMarkdown || MARKDOWN_ATTRIBUTE.test(text) || FENCE.test(text))
    return false;
  // The rest of an element that an earlier block opened is raw too.
  return tags.depth > outerDepth || (tags.depth > 0 && previous.endsWith('>') === text.startsWith('<'));
}

/** Also follows the tags that other rules have read. */
function openTagsAt(state: StateBlock): OpenTags {
  const progress = progressOf(state);
  for (const { type, content } of state.tokens.slice(progress.tokensRead)) {
    if (type === 'html_block') progress.tags.read(content);
    else if (type === 'inline' && progress.tags.depth > 0)
      progress.tags.read(content.match(/(?<!`)<\/\w+>/g)?.join('') ?? '');
  }
  progress.tokensRead = state.tokens.length;
  return progress.tags;
}

/** A page that is named `.html` holds no Markdown. */
const wholePage: BlockRule = (state, line, endLine) => {
  if (state.level > 0 || !isHtml(pageOf(state).file)) return false;
  const html = state.getLines(line, endLine, 0, true);
  // A whole document's head is ours to write. Its lines stay, so that those below keep their numbers.
  const body = html.replace(/<!doctype[^<>]*>|<head[\s>][^]*?(?:<\/head>|$)|<\/?(?:html|body)\b[^<>]*>/gi, (part) =>
    part.replace(/[^\n]/g, ''),
  );
  pushToken(state, 'html_block', line, body);
  state.line = endLine;
  return true;
};
