import type { StateBlock } from 'markdown-it';
import { containersOf, endContainers } from '../../markdown/components/open-containers.js';
import { lineStartingWith, lineText } from '../../markdown/lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../markdown/plugin.js';

const CLOSER = /^:{3,}$/;
const LINES_SEARCHED = 500;

/**
 * For markdown-it-container and remark-directive, one `:::` ends every container that was opened with as many colons,
 * so authors write one for two. Where a second `:::` follows, each ends its own, which is what the author meant.
 */
export const sharedClosers: Plugin = {
  syntax(md) {
    md.block.ruler.before('container', 'shared_closer', sharedCloser, INTERRUPTS);
  },
};

const sharedCloser: BlockRule = (state, line, _endLine, silent) => {
  const text = lineStartingWith(state, line, ':::');
  if (!text || !CLOSER.test(text)) return false;
  const open = containersOf(state);
  const outermost = open.findIndex(({ closer }) => closer === text);
  if (outermost === open.findLastIndex(({ closer }) => closer === text) || isClosedAgain(state, line)) return false;
  if (silent) return true;
  endContainers(state, outermost, line);
  state.line = line + 1;
  return true;
};

/** Whether the lines that follow hold a closer which no opener among them accounts for. */
function isClosedAgain(state: StateBlock, line: number): boolean {
  let depth = 0;
  for (let next = line + 1; next < Math.min(state.eMarks.length - 1, line + LINES_SEARCHED); next++) {
    const text = lineText(state, next);
    if (text.startsWith(':::')) depth += CLOSER.test(text) ? -1 : 1;
    if (depth < 0) return true;
  }
  return false;
}
