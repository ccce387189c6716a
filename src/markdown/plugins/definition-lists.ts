import type { StateBlock } from 'markdown-it';
import { indentOf, lineStart, lineStartingWith, parseIndented } from '../lines.js';
import { pageOf } from '../page-state.js';
import { hasFeature, type BlockRule, type Plugin } from '../plugin.js';
import { pushToken } from '../tokens.js';

/** Terms, one a line, and then `:   their meaning`, indented by four. A docstring has them in any dialect. */
export const definitionLists: Plugin = {
  syntax(md, options) {
    const rule = hasFeature(options, 'definition-lists') ? definition : definitionInDocstring;
    md.block.ruler.before('lheading', 'definition', rule, { alt: ['paragraph', 'reference'] });
  },
};

const definition: BlockRule = (state, line, endLine, silent) => {
  const marker = /^:[ \t]+(?=\S)/.exec(lineStartingWith(state, line, ':') ?? '')?.[0];
  if (!marker) return false;
  if (silent) return true;

  const [open, terms] = state.tokens.at(-1)?.type === 'paragraph_close' ? state.tokens.splice(-3) : [];
  if (state.tokens.at(-1)?.type === 'dl_close') {
    state.tokens.pop();
    state.level++;
  } else state.push('dl_open', 'dl', 1);
  terms?.content.split('\n').forEach((term, index) => {
    state.push('dt_open', 'dt', 1);
    pushToken(state, 'inline', (open?.map?.[0] ?? line) + index, term.trim());
    state.push('dt_close', 'dt', -1);
  });
  state.push('dd_open', 'dd', 1);
  parseMeaning(state, line, endLine, marker.length);
  state.push('dd_close', 'dd', -1);
  state.push('dl_close', 'dl', -1);
  return true;
};

const definitionInDocstring: BlockRule = (state, ...rest) => pageOf(state).isInDocstring && definition(state, ...rest);

/** Parses the meaning as if its marker were indentation. */
function parseMeaning(state: StateBlock, line: number, endLine: number, markerLength: number): void {
  const { bMarks, sCount, tShift } = state;
  const [begin = 0, count = 0, shift = 0] = [bMarks[line], sCount[line], tShift[line]];
  const own = Math.max(0, indentOf(state, line));
  // The meaning may also go on right below its first word.
  const next = state.skipEmptyLines(line + 1);
  const nextIndent = next < endLine ? indentOf(state, next) : 0;
  const indent = nextIndent >= own + markerLength ? Math.min(nextIndent, own + 4) : own + 4;
  bMarks[line] = lineStart(state, line) + markerLength;
  tShift[line] = 0;
  sCount[line] = state.blkIndent + indent;
  parseIndented(state, line, endLine, indent);
  [bMarks[line], sCount[line], tShift[line]] = [begin, count, shift];
}
