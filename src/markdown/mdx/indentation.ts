import type { StateBlock } from 'markdown-it';
import { indentOf, lineText } from '../lines.js';
import type { BlockRule } from '../plugin.js';

// MDX has no indented code, so any block may be indented at will. markdown-it's rules refuse four columns or more.

const CODE_INDENT = 4;

/** Reads one deeply indented block as if it were not. */
export const indentedBlock: BlockRule = (state, line, endLine) =>
  indentOf(state, line) >= CODE_INDENT && applies(state.md.block.ruler.getRules(''), state, line, endLine, false);

/** Ends a paragraph at a deeply indented line that starts another block. */
export const paragraphBeforeIndent: BlockRule = (state, line, endLine) => {
  const end = endOfParagraph(state, line, endLine);
  if (end >= endLine || state.isEmpty(end) || indentOf(state, end) < CODE_INDENT) return false;
  state.md.block.tokenize(state, line, end);
  return true;
};

export function endOfParagraph(state: StateBlock, line: number, endLine: number): number {
  const interrupters = state.md.block.ruler.getRules('paragraph');
  const { parentType } = state;
  state.parentType = 'paragraph';
  let end = line + 1;
  for (; end < endLine && !state.isEmpty(end); end++) {
    // A negative count marks a line that lazily continues a quote.
    if ((state.sCount[end] ?? 0) >= 0 && applies(interrupters, state, end, endLine, true)) break;
  }
  state.parentType = parentType;
  return end;
}

function applies(rules: BlockRule[], state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const { blkIndent, listIndent } = state;
  if (indentOf(state, line) >= CODE_INDENT) Object.assign(state, { blkIndent: state.sCount[line], listIndent: -1 });
  const found = rules.some((rule) => rule(state, line, endLine, silent));
  Object.assign(state, { blkIndent, listIndent });
  return found;
}

/** A fence whose code and whose closing line may be indented more or less than its opening line. */
export const freeFence: BlockRule = (state, line, endLine) => {
  const [, marker, info = ''] = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/.exec(lineText(state, line)) ?? [];
  if (!marker) return false;
  const closer = new RegExp(`^${marker.charAt(0)}{${marker.length},}$`);
  let end = line + 1;
  const isInside = (): boolean => end < endLine && (state.isEmpty(end) || indentOf(state, end) >= 0);
  while (isInside() && !closer.test(lineText(state, end))) end++;
  state.line = isInside() ? end + 1 : end;
  const content = state.getLines(line + 1, end, state.sCount[line] ?? 0, true);
  Object.assign(state.push('fence', 'code', 0), { info, content, markup: marker, map: [line, state.line] });
  return true;
};
