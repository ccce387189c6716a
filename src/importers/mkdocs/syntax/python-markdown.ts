import { pushComponent } from '../../../markdown/components/component-tokens.js';
import { toneOf } from '../../../markdown/components/component.js';
import { indentOf, lineStart, lineStartingWith, lineText, parseIndented } from '../../../markdown/lines.js';
import { INTERRUPTS, type BlockRule, type Plugin } from '../../../markdown/plugin.js';

/** A path with spaces in it, which ends in a file's extension. */
const SPACED_PATH = /^[^\s()<>"'][^\n()<>"']{0,300}?\.\w{1,8}(?:#[^\n()"']{0,300}?)?(?=\)| +["'])/;

/** What Python-Markdown reads, and CommonMark would show as litter. Nothing here changes what GitHub reads well. */
export const pythonMarkdown: Plugin = {
  syntax(md) {
    md.block.ruler.before('code', 'indented_fence', indentedFence);
    md.block.ruler.after('admonition', 'flat_admonition', flatAdmonition, INTERRUPTS);
    md.block.ruler.after('heading', 'tight_heading', tightHeading);

    const { parseLinkDestination } = md.helpers;
    md.helpers = {
      ...md.helpers,
      parseLinkDestination(source, start, end) {
        const usual = parseLinkDestination(source, start, end);
        const path =
          source[start - 1] === '(' && source[usual.pos] === ' '
            ? SPACED_PATH.exec(source.slice(start, end))?.[0]
            : undefined;
        return path?.includes(' ') ? { ...usual, ok: true, pos: start + path.length, str: path } : usual;
      },
    };
  },
};

/** The `nl2br` extension: every line break is kept. */
export const lineBreaks: Plugin = {
  tokens: { softbreak: (token, page) => page.parser.handlers.get('hardbreak')?.(token, page) },
};

/** A fence may be indented by any amount. */
const indentedFence: BlockRule = (state, line, endLine) => {
  const indent = indentOf(state, line);
  const marks =
    indent >= 4 && state.src[lineStart(state, line)] === '`' && /^`{3,}(?!.*`)/.exec(lineText(state, line))?.[0];
  if (!marks) return false;
  for (let last = line + 1; last < endLine && (state.isEmpty(last) || indentOf(state, last) >= indent); last++) {
    if (lineText(state, last) !== marks) continue;
    parseIndented(state, line, last + 1, indent);
    state.line = last + 1;
    return true;
  }
  return false;
};

/** MkDocs shows `!!! note` as a callout even if the lines below it are not indented. */
const flatAdmonition: BlockRule = (state, line, endLine, silent) => {
  const name = /^!!! ?(\w+)$/.exec(lineStartingWith(state, line, '!!!') ?? '')?.[1]?.toLowerCase();
  if (name === undefined || !toneOf(name)) return false;
  if (silent) return true;
  const isProse = (at: number): boolean =>
    at < endLine && !state.isEmpty(at) && indentOf(state, at) >= 0 && !/^(?:```|~~~|#|!!!)/.test(lineText(state, at));
  let end = line + 1;
  while (isProse(end)) end++;
  pushComponent(state, { kind: 'alert', name, attributes: {} }, line, () => parseIndented(state, line + 1, end, 0));
  state.line = end;
  return true;
};

/** `##Heading`, with no space. One that starts with a digit is more likely the number of an issue. */
const tightHeading: BlockRule = (state, line) => {
  const [, marks, words] = /^(#{1,6})([\p{L}\u00a0*`[].*)/u.exec(lineStartingWith(state, line, '#') ?? '') ?? [];
  if (marks === undefined || words === undefined) return false;
  state.line = line + 1;
  state.push('heading_open', `h${marks.length}`, 1).map = [line, state.line];
  Object.assign(state.push('inline', '', 0), {
    content: words.replace(/(?<![\\#])#{1,6}$/, '').trim(),
    map: [line, state.line],
  });
  state.push('heading_close', `h${marks.length}`, -1);
  return true;
};
