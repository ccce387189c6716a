import type { Token } from 'markdown-it';
import type { Silenced } from '../document.js';
import type { PageState } from '../page-state.js';
import { endOfBlock, isMarkup, startOfBlock } from './block-extent.js';

const COMMENT = /`[^`\n]*`|(?:<!--|\{\s?\/\*)\s*zeropress-ignore(-page)?(?![\w-])([^<>{}]{0,500}?)(?:-->|\*\/\s?\})/g;
/** Each problem is compared with each comment. Any past this many silence nothing. */
const MAX_COMMENTS = 1000;
const LAST_LINE = Number.MAX_SAFE_INTEGER;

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
