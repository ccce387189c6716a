import type { StateInline } from 'markdown-it';
import { stateOf, type Plugin } from '../../markdown/plugin.js';

const CLOSERS = new Map([
  ['\\\\(', '\\\\)'],
  ['\\\\[', '\\\\]'],
]);

/** The closers that the rest of a text lacks, so that it is searched for each only once. */
const missingOf = stateOf(() => new Set<string>());

/** `\\( … \\)` and `\\[ … \\]`. MathJax read them after Markdown, so their backslash escapes are undone. */
export const mathjax: Plugin = {
  syntax(md) {
    md.inline.ruler.before('escape', 'mathjax', formula);
  },
};

function formula(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const closer = src[pos] === '\\' ? CLOSERS.get(src.slice(pos, pos + 3)) : undefined;
  if (!closer || missingOf(state).has(closer)) return false;
  const end = src.indexOf(closer, pos + 3);
  if (end === -1) missingOf(state).add(closer);
  if (end === -1 || end + 3 > state.posMax) return false;
  if (!silent) {
    const content = state.md.utils.unescapeAll(src.slice(pos + 3, end));
    Object.assign(state.push('math_inline', '', 0), { content, markup: closer.endsWith(']') ? '$$' : '$' });
  }
  state.pos = end + 3;
  return true;
}
