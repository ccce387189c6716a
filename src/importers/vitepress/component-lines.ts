import { lineStartingWith } from '../../markdown/lines.js';
import type { BlockRule, Plugin } from '../../markdown/plugin.js';

const LONGEST_TAG = 2000;
const EMPTY_COMPONENT = /^<(?:[A-Z]\w*|\w+-[\w-]+)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?\/>$/;

/** `<Notice />` ends with its line, where other HTML runs on to the next blank one. */
export const componentLines: Plugin = {
  syntax(md) {
    md.block.ruler.before('html_block', 'component_line', componentLine);
  },
};

const componentLine: BlockRule = (state, line) => {
  const text = lineStartingWith(state, line, '<');
  if (!text || text.length > LONGEST_TAG || !EMPTY_COMPONENT.test(text)) return false;
  Object.assign(state.push('html_block', '', 0), { content: `${text}\n`, map: [line, line + 1] });
  state.line = line + 1;
  return true;
};
