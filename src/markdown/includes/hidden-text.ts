// What the page does not show must not be in its Markdown copy either. The parser notes each such piece as it meets it.
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { endOfTag, scanProse } from '../prose.js';

interface Piece {
  /** Its text without `IGNORED` characters. */
  key: string;
  endsWithBracket: boolean;
  /** What stands in its place. There is none if it stood for different things in different places. */
  replacement?: string;
  /** The parser met it outside code, and the search has not met it yet. */
  mustBeFound: boolean;
}

type Edit = [start: number, end: number, replacement: string];

/** The parser takes these out of the text that it reads: margins, the marks of quotes, and a table's escapes. */
const IGNORED = /[ \t\n>\\]/g;

const hiddenOf = stateOf(() => ({
  pieces: new Map<string, Piece>(),
  tags: new Set<string>(),
  unclosedTags: new Set<string>(),
  isMore: false,
}));

/** Puts `replacement`, or nothing, in place of `written` in the Markdown copy, wherever that stands outside code. */
export function replaceInCopy(written: string, page: PageState, replacement = ''): void {
  hiddenOf(page).isMore = true;
  notePiece(written, replacement, page);
}

/** Takes a comment that GitHub hides too out of the copy, as `replaceInCopy` does. A plain page's own copy keeps it. */
export function dropCommentFromCopy(written: string, page: PageState, isSurelyProse = true): void {
  notePiece(written, '', page, isSurelyProse);
}

/** Takes each element of this name out of the copy, with its content. A plain page's own copy keeps it, if it may. */
export function dropTagFromCopy(name: string, mayStay: boolean, page: PageState): void {
  hiddenOf(page).tags.add(name);
  hiddenOf(page).isMore ||= !mayStay;
}

/** An element of this name that has no end tag takes the rest of the copy with it. */
export function dropUnclosedTagFromCopy(name: string, page: PageState): void {
  hiddenOf(page).unclosedTags.add(name);
}

/** Whether the page hides nothing but what a plain page's own copy keeps. */
export function hidesOnlyComments(page: PageState): boolean {
  return !hiddenOf(page).isMore;
}

function notePiece(written: string, replacement: string, page: PageState, mustBeFound = true): void {
  const { pieces } = hiddenOf(page);
  const key = written.replace(IGNORED, '');
  const known = pieces.get(key);
  if (known && known.replacement !== replacement) known.replacement = undefined;
  else if (key !== '') pieces.set(key, { key, endsWithBracket: written.endsWith('>'), replacement, mustBeFound });
}

export function withoutHiddenText(markdown: string, page: PageState): string {
  const { pieces, tags, unclosedTags } = hiddenOf(page);
  let text = markdown;
  if (pieces.size > 0) {
    const sorted = [...pieces.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
    text = edited(text, findPieces(text, sorted, false));
    // The search mistook some text for code.
    const missed = sorted.filter(({ mustBeFound, replacement }) => mustBeFound && replacement === '');
    if (missed.length > 0) text = edited(text, findPieces(text, missed, true));
  }
  return withoutElements(text, tags, unclosedTags);
}

export function withoutElements(text: string, names: Set<string>, unclosed = new Set<string>()): string {
  return names.size > 0 ? edited(text, findElements(text, names, unclosed)) : text;
}

function findPieces(text: string, sorted: Piece[], searchesCode: boolean): Edit[] {
  const starts = new Set(sorted.map(({ key }) => key.charAt(0)));
  const pattern = new RegExp(
    [...starts].map((start) => (/\w/.test(start) ? `(?<!\\S)${start}` : `\\${start}`)).join('|'),
    'g',
  );
  const edits: Edit[] = [];
  const visit = (at: number): number | undefined => {
    const found = pieceAt(text, at, sorted);
    if (!found) return undefined;
    const [piece, end] = found;
    piece.mustBeFound = false;
    if (piece.replacement !== undefined) edits.push([at, end, piece.replacement]);
    return end;
  };
  if (!searchesCode) scanProse(text, false, { pattern, visit });
  else while (pattern.exec(text)) pattern.lastIndex = visit(pattern.lastIndex - 1) ?? pattern.lastIndex;
  return edits;
}

/** The longest piece that stands at `at`, and its end. A binary search keeps a page of many pieces quick. */
function pieceAt(text: string, at: number, sorted: Piece[]): [Piece, number] | undefined {
  let found: [Piece, number] | undefined;
  for (let low = 0, high = sorted.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const piece = sorted[middle] as Piece;
    let [end, matched] = [at, 0];
    for (; matched < piece.key.length && end < text.length; end++) {
      if (text[end] === piece.key[matched]) matched++;
      else if (!' \t\n>\\'.includes(text.charAt(end))) break;
    }
    const isWhole = matched === piece.key.length;
    if (isWhole) found = [piece, piece.endsWithBracket && text[end] === '>' ? end + 1 : end];
    if (isWhole || piece.key.charAt(matched) < text.charAt(end)) low = middle + 1;
    else high = middle - 1;
  }
  return found;
}

function findElements(text: string, names: Set<string>, unclosed: Set<string>): Edit[] {
  const edits: Edit[] = [];
  const tag = /<(\/?)([\w.:-]+)/y;
  let open: { name: string; start: number; tagEnd: number; depth: number } | undefined;
  const visit = (at: number): number | undefined => {
    tag.lastIndex = at;
    const [, slash, name = ''] = tag.exec(text) ?? [];
    const end = names.has(name) ? endOfTag(text, at) : undefined;
    if (end === undefined) return undefined;
    const closer = !slash && /^(?:script|style)$/i.test(name) ? text.indexOf(`</${name}>`, end) : -1;
    if (closer !== -1) {
      if (!open) edits.push([at, closer + name.length + 3, '']);
      return closer + name.length + 3;
    }
    const step = slash ? -1 : text[end - 2] === '/' ? 0 : 1;
    if (!open && step === 1 && (unclosed.has(name) || text.includes(`</${name}`, end)))
      open = { name, start: at, tagEnd: end, depth: 1 };
    else if (!open && /[\s/]/.test(text.slice(at, end))) edits.push([at, end, '']);
    else if (open?.name === name && (open.depth += step) === 0) {
      edits.push([open.start, end, '']);
      open = undefined;
    }
    return end;
  };
  scanProse(text, false, { pattern: /<\/?[A-Za-z][\w.:-]*/, visit });
  if (open && unclosed.has(open.name)) return [...edits, [open.start, text.length, '']];
  // Its end was taken for code, or is one too few. All up to the last end tag goes, since that may be private.
  if (open) edits.push([open.start, text.indexOf('>', text.lastIndexOf(`</${open.name}`)) + 1 || text.length, '']);
  return edits;
}

/** A line that is left empty goes too. */
function edited(text: string, edits: Edit[]): string {
  let result = '';
  let reached = 0;
  for (const [start, end, replacement] of edits) {
    const isWholeLine = replacement === '' && (start === 0 || text[start - 1] === '\n') && text[end] === '\n';
    const isBetweenBlanks = isWholeLine && (start < 2 || text[start - 2] === '\n') && text[end + 1] === '\n';
    result += text.slice(Math.min(reached, start), start) + replacement;
    reached = end + Number(isWholeLine) + Number(isBetweenBlanks);
  }
  return result + text.slice(reached);
}
