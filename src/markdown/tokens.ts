import type { StateBlock, Token } from 'markdown-it';
import type { SourceLine } from './document.js';
import { below, placeOfLine } from './lines.js';
import type { PageState } from './page-state.js';
import { countLines } from './counting.js';
import { noteSilenced } from './silence/note-silenced.js';
import { element, text, type Element } from './tree/nodes.js';
import { recordRewriting } from './includes/whole-markdown.js';

declare module 'markdown-it' {
  interface Token {
    /** Set by `parseBlocks` and `addInline`. */
    place: SourceLine;
  }
}

/** Where some inline rule may start. Text with none of these needs no parsing, even over several lines. */
export const INLINE_SYNTAX =
  /[!$&*<[\\\]_`{~]|\n(?:(?<= \n)|[ \t])|\+\+|==|\^|:[a-z]+-|(?:www\.|https?:\/\/|ftp:\/\/)/gi;

/** The block tokens of the page, or of a part that it includes. */
export function parseBlocks(written: string, writtenAt: SourceLine, page: PageState): Token[] {
  const tokens: Token[] = [];
  const outer = page.start;
  page.start = writtenAt;
  const expanded = page.components?.expand(written, writtenAt);
  const { text: source = written, start = writtenAt } = expanded ?? {};
  page.start = start;
  countLines(source, page);
  const rewriters = page.isInDocstring ? [] : page.parser.plugins;
  const markdown = rewriters.reduce((text, plugin) => plugin.source?.(text, page) ?? text, source);
  if (markdown !== written) recordRewriting(written, writtenAt, { text: markdown, start }, page);
  page.sources.push(markdown);
  page.parser.md.block.parse(markdown, page.parser.md, page.env, tokens);
  page.start = outer;

  let [place, line] = [start, 0];
  for (const token of tokens) {
    // A table's cells have no lines of their own, and take their row's.
    if (token.map && token.map[0] !== line) place = below(start, (line = token.map[0]));
    token.place ??= place;
    token.map = null;
    if (token.type === 'inline') token.children = null;
  }
  if (markdown.includes('zeropress-ignore')) noteSilenced(tokens, page);
  if (!tokens.some(({ type }) => type === 'include')) return tokens;
  return tokens.flatMap((token) => (token.type === 'include' ? (token.children ?? []) : token));
}

/** Lets each plugin change the block tokens, before their text is parsed. */
export function arrangeBlocks(tokens: Token[], page: PageState): Token[] {
  return page.parser.plugins.reduce((arranged, plugin) => plugin.blocks?.(arranged, page) ?? arranged, tokens);
}

/** Adds the text of a block or a title to the page's tree. */
export function addInline(content: string, start: SourceLine, page: PageState): Promise<void> | undefined {
  if (content.search(INLINE_SYNTAX) === -1) {
    if (content) page.tree.append(text(content, start));
    return undefined;
  }
  const tokens: Token[] = [];
  page.start = start;
  page.parser.md.inline.parse(content, page.parser.md, page.env, tokens);
  return addTokens(tokens, page);
}

export function pushToken(state: StateBlock, type: string, line: number, content = ''): Token {
  const token = state.push(type, '', 0);
  token.place = placeOfLine(state, line);
  token.content = content;
  return token;
}

export function elementOf(token: Token): Element {
  const result = element(token.tag, {}, token.place);
  if (token.attrs) for (const [name, value] of token.attrs) result.attributes[name] = String(value);
  return result;
}

/**
 * Moves tokens into the page's tree, emptying their list so that a huge page is not held twice. A handler of an
 * opening token opens its element, and need not close it.
 */
export async function addTokens(tokens: Token[], page: PageState): Promise<void> {
  const { tree, parser } = page;
  const opened: (Element | undefined)[] = [];
  tokens.reverse();
  for (let token = tokens.pop(); token; token = tokens.pop()) {
    if (token.hidden) continue;
    if (token.nesting === -1) {
      const open = opened.pop();
      if (open) tree.close(open);
      continue;
    }
    const parent = tree.current;
    const handler = parser.handlers.get(token.type);
    if (handler) {
      const waiting = handler(token, page);
      if (waiting) await waiting;
    } else if (token.tag) tree.open(elementOf(token));
    else if (token.content) tree.append(text(token.content, token.place));
    if (token.nesting === 1) opened.push(tree.current === parent ? undefined : tree.current);
  }
}
