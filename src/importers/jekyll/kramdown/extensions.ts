import type { StateInline } from 'markdown-it';
import { FenceTracker } from '../../../markdown/includes/fence-tracker.js';
import { replaceInCopy } from '../../../markdown/includes/hidden-text.js';
import { lineStartingWith, lineText } from '../../../markdown/lines.js';
import { addMath } from '../../../markdown/math/add-math.js';
import { pageOf } from '../../../markdown/page-state.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';

const OPENER = /^\{::(comment|nomarkdown|options)\b[^{}]*?(\/?)\}/;
const CLOSER = /\{:\/\w*\}/;
const SPACED_LINK = /(`+)[^`]*\1|\]\(([^\s()<>"'`]+(?: [^\s()<>"'`]+)+)\)/g;

/** `{::comment}`, `{::nomarkdown}` and `{::options /}`, the `^` that ends a block, spaces in links, and `$$` in a line. */
export const extensions: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'kramdown_extension', blockExtension, INTERRUPTS);
    md.inline.ruler.after('text', 'kramdown_extension', spanExtension);
  },
  blocks(tokens) {
    for (const token of tokens) {
      if (token.type !== 'inline' || !token.content.includes('](')) continue;
      token.content = token.content.replace(SPACED_LINK, (whole, _code, url?: string) => (url ? `](<${url}>)` : whole));
    }
    return tokens;
  },
  tokens: { math_inline: ({ content, place }, page) => addMath(content, 'inline', place, page) },
};

/** Markdown without its `{::comment}`s. One in code is an example, and one that never ends hides all that follows. */
export function withoutComments(markdown: string): string {
  if (!markdown.includes('{::comment')) return markdown;
  const fences = new FenceTracker();
  let isInComment = false;
  const lines = markdown.split('\n').flatMap((line) => {
    if (!isInComment && fences.holds(line)) return line;
    let [shown, rest] = ['', line];
    for (let mark = nextMark(rest, isInComment); mark; mark = nextMark(rest, isInComment)) {
      if (!isInComment) shown += rest.slice(0, mark.index);
      rest = rest.slice(mark.index + mark[0].length);
      isInComment = !isInComment && !mark[0].endsWith('/}');
    }
    if (!isInComment) shown += rest;
    return shown === '' && (line !== '' || isInComment) ? [] : shown;
  });
  return lines.join('\n');
}

/** The mark that ends the open comment, or else the first that opens one outside a code span. */
function nextMark(text: string, isInComment: boolean): RegExpExecArray | undefined {
  if (isInComment) return CLOSER.exec(text) ?? undefined;
  for (const found of text.matchAll(/(`+)[^`]*\1|(?<!\\)\{::comment\b[^{}]*\}/g)) if (!found[1]) return found;
  return undefined;
}

const blockExtension: BlockRule = (state, line, endLine, silent) => {
  const text = lineStartingWith(state, line, '{::') ?? lineStartingWith(state, line, '^');
  const [opener = '^', name, isEmpty] = OPENER.exec(text ?? '') ?? [];
  if (text !== opener) return false;
  if (silent) return true;
  let end = line;
  // A comment that never ends hides all that follows, since that may be private.
  if (name && !isEmpty) while (++end < endLine && !CLOSER.test(lineText(state, end)));
  if (name === 'nomarkdown') {
    const html = state.getLines(line + 1, Math.min(end + 1, endLine), state.blkIndent, true);
    pushToken(state, 'html_block', line + 1, html.replace(CLOSER, ''));
  }
  state.line = Math.min(end + 1, endLine);
  if (name === 'comment') replaceInCopy(state.getLines(line, state.line, state.blkIndent, false).trim(), pageOf(state));
  return true;
};

function spanExtension(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  const [opener, name, isEmpty] = (src.startsWith('{::', pos) && OPENER.exec(src.slice(pos, pos + 200))) || [];
  if (!opener) return false;
  const rest = isEmpty ? '' : src.slice(pos + opener.length, posMax);
  const closer = CLOSER.exec(rest);
  if (name === 'nomarkdown' && !silent) state.push('html_inline', '', 0).content = rest.slice(0, closer?.index);
  state.pos += opener.length + (closer ? closer.index + closer[0].length : rest.length);
  if (name === 'comment' && !silent) replaceInCopy(src.slice(pos, state.pos), pageOf(state));
  return true;
}
