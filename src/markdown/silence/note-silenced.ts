import type { Token } from 'markdown-it';
import type { Silenced } from '../document.js';
import type { PageState } from '../page-state.js';

const COMMENT = /`[^`\n]*`|(?:<!--|\{\s?\/\*)\s*zeropress-ignore(-page)?(?![\w-])([^<>{}]{0,500}?)(?:-->|\*\/\s?\})/g;
/** Each problem is compared with each comment. Any past this many silence nothing. */
const MAX_COMMENTS = 1000;
const LAST_LINE = Number.MAX_SAFE_INTEGER;

const OPENERS = new Set(['component_start', 'part_start']);
const CLOSERS = new Set(['component_end', 'part_end']);

/**
 * Reads `<!-- zeropress-ignore CODE -->` and `<!-- zeropress-ignore-page CODE -->` from the block tokens of one file.
 * The first covers the next block, or the block whose text it stands in.
 */
export function noteSilenced(tokens: Token[], page: PageState): void {
  tokens.forEach((token, index) => {
    if (!(isMarkup(token) || token.type === 'inline') || !token.content.includes('zeropress-ignore')) return;
    const comments = [...token.content.matchAll(COMMENT)].filter(([written]) => !written.startsWith('`'));
    const standsAlone = isComment(token);
    for (const [, isForPage, words = ''] of comments) {
      if (page.silenced.length >= MAX_COMMENTS) return;
      const codes = codesIn(words);
      const { file, line } = token.place;
      if (isForPage) silence(wholeFile(codes, file), tokens, page);
      else if (!standsAlone) silence({ codes, file, firstLine: line, lastLine: line + breaksIn(token) }, [], page);
      else silenceNextBlock(codes, tokens, index, page);
    }
  });
}

/** A reason may follow the codes, after ` -- `. */
function codesIn(words: string): string[] {
  return (words.split(/\s--\s/)[0] ?? '').split(/[\s,:]+/).filter(Boolean);
}

function silenceNextBlock(codes: string[], tokens: Token[], comment: number, page: PageState): void {
  const first = startOfBlock(tokens, comment + 1, isComment);
  const start = tokens[first]?.place;
  if (!start) return;
  const last = endOfBlock(tokens, first);
  const next = tokens[startOfBlock(tokens, last + 1)]?.place.line;
  const lastLine = next === undefined ? LAST_LINE : Math.max(tokens[last]?.place.line ?? 0, next - 1);
  silence({ codes, file: start.file, firstLine: start.line, lastLine }, tokens.slice(first, last + 1), page);
}

/** What `tokens` include from other files is silenced with them. */
function silence(silenced: Silenced, tokens: Token[], page: PageState): void {
  const included = tokens.flatMap(({ type, children }) => (type === 'include' ? (children ?? []) : []));
  const files = new Set(included.map(({ place }) => place.file));
  page.silenced.push(silenced, ...[...files].map((file) => wholeFile(silenced.codes, file)));
}

function wholeFile(codes: string[], file: string): Silenced {
  return { codes, file, firstLine: 1, lastLine: LAST_LINE };
}

function breaksIn({ content }: Token): number {
  return content.trimEnd().split('\n').length - 1;
}

function isComment(token: Token): boolean {
  const content = token.content.trim();
  return isMarkup(token) && /^(?:<!--|\{\s?\/\*)/.test(content) && /(?:-->|\})$/.test(content);
}

function isMarkup({ type }: Token): boolean {
  return type === 'html_block' || type === 'jsx_block';
}

/** The index of the first token from `from` on that starts a block, or the number of tokens. */
function startOfBlock(tokens: Token[], from: number, skips: (token: Token) => boolean = () => false): number {
  let index = from;
  for (let token = tokens[index]; token; token = tokens[++index]) {
    if (levelChange(token) >= 0 && token.type !== 'softbreak' && !skips(token)) break;
  }
  return index;
}

/** The index of the token that ends a block. A tag runs to its end tag, or is a block by itself if it has none. */
function endOfBlock(tokens: Token[], first: number): number {
  const opener = tokens[first];
  const name = opener && isMarkup(opener) ? /^\s*<([a-z][\w-]*)/i.exec(opener.content)?.[1] : undefined;
  const change = name ? tagCounter(name) : levelChange;
  let depth = 0;
  for (let index = first, token = opener; token; token = tokens[++index]) {
    depth += change(token);
    if (depth <= 0) return index;
  }
  return first;
}

function levelChange({ type, nesting }: Token): number {
  if (OPENERS.has(type)) return 1;
  return CLOSERS.has(type) ? -1 : nesting;
}

/** Counts how many more tags of this name a token opens than it closes. */
function tagCounter(name: string): (token: Token) => number {
  const starts = new RegExp(`<${name}(?![\\w-])(?![^<>]*/>)`, 'g');
  const ends = new RegExp(`</${name}\\s*>`, 'g');
  return (token) => {
    if (!isMarkup(token) && token.type !== 'inline') return 0;
    return (token.content.match(starts)?.length ?? 0) - (token.content.match(ends)?.length ?? 0);
  };
}
