import type { StateInline } from 'markdown-it';
import { indentOf, lineStartingWith, lineText } from '../../../markdown/lines.js';
import type { BlockRule, Plugin } from '../../../markdown/plugin.js';
import { pushToken } from '../../../markdown/tokens.js';

const MAX_INLINE_LENGTH = 2000;

/** `\(…\)`, `\[…\]` and `\begin{…}…\end{…}`. Without this extension a backslash only escapes a bracket. */
export const arithmatex: Plugin = {
  syntax(md) {
    md.inline.ruler.before('escape', 'round_math', inlineMath);
    md.block.ruler.before('table', 'tex_block', blockMath);
  },
};

function inlineMath(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!src.startsWith('\\(', pos)) return false;
  const [whole, tex] =
    /^\\\(((?:\\[^)]|[^\\`])+)\\\)/.exec(src.slice(pos, Math.min(posMax, pos + MAX_INLINE_LENGTH))) ?? [];
  if (whole === undefined) return false;
  if (!silent) Object.assign(state.push('math_inline', '', 0), { content: tex, markup: '$' });
  state.pos += whole.length;
  return true;
}

/** A formula is a whole block, up to the next blank line. */
const blockMath: BlockRule = (state, line, endLine, silent) => {
  const [opener, environment] =
    /^\\(?:\[|begin\{([a-zA-Z]+\*?)\})/.exec(lineStartingWith(state, line, '\\') ?? '') ?? [];
  if (opener === undefined) return false;
  const closer = environment ? `\\end{${environment}}` : '\\]';
  const lines: string[] = [];
  for (let at = line; !lines.at(-1)?.includes(closer); at++) {
    if (at >= endLine || state.isEmpty(at) || indentOf(state, at) < 0) return false;
    lines.push(lineText(state, at));
  }
  const tex = lines.join('\n');
  if (tex.indexOf(closer) !== tex.length - closer.length) return false;
  if (!silent) pushToken(state, 'math_block', line, environment ? tex : tex.slice(2, -2));
  state.line = line + lines.length;
  return true;
};
