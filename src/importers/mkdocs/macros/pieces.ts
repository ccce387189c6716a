import type { JsonObject } from '../../../core/json.js';
import type { SourceLine } from '../../../markdown/document.js';
import { textOf } from '../../../source/read-data.js';
import { Passage, type Line } from '../../shared/traced-lines.js';
import { literal } from '../text/literal.js';

export interface Tag {
  /** A statement's first word. It is empty for `{{ … }}`. */
  name: string;
  /** What follows that word. */
  code: string;
  written: string;
  place: SourceLine;
  /** Whether a `$` stands before it, as in a workflow. */
  isShell: boolean;
  /** The rewritten template names the tag by this. */
  number?: number;
  /** For `elif`, `else` and an end: the tag that opened their block. */
  opener?: Tag;
  /** For a tag that opens a block: whether another closes it, and whether an `else` lies between. */
  isClosed?: boolean;
  hasElse?: boolean;
}

/** Text to show, a tag, or the line breaks of what is left out. */
export type Piece = string | Tag | { gap: string };

const BLOCKS = ['if', 'for', 'macro', 'with', 'block', 'call', 'filter'];
const HEADING_ID = /^[\w.:-]+(?: [^\n{}]*)?(?<!#)\}/;
const MAX_TAG_LENGTH = 5000;
const MAX_DEPTH = 50;

/** Cuts a page into text and tags, and pairs the tags of each block. A tag that does not close is text. */
export function readPieces(lines: Line[], settings: JsonObject): Piece[] {
  const pieces = [...piecesOf(new Passage(lines), settings)];
  matchBlocks(pieces.filter((piece) => typeof piece !== 'string' && 'name' in piece));
  return pieces;
}

export function opensBlock({ name, code }: Tag): boolean {
  return BLOCKS.includes(name) || (name === 'set' && !code.includes('='));
}

function matchBlocks(tags: Tag[]): void {
  const open: Tag[] = [];
  for (const tag of tags) {
    const block = open.at(-1);
    const isBranch =
      block?.name === 'if'
        ? /^el(?:if|se)$/.test(tag.name)
        : block?.name === 'for' && tag.name === 'else' && !block.hasElse;
    if (block && tag.name === `end${block.name}`) {
      tag.opener = open.pop();
      block.isClosed = true;
    } else if (block && isBranch) {
      tag.opener = block;
      block.hasElse ||= tag.name === 'else';
    } else if (opensBlock(tag) && open.length < MAX_DEPTH) open.push(tag);
  }
}

function* piecesOf(passage: Passage, settings: JsonObject): Generator<Piece> {
  // The sandbox and the rewritten page use these noncharacters as marks.
  const text = passage.text.replace(/[\uFDE0-\uFDE9]/g, '\uFFFD');
  const pair = (kind: string, start: string, end: string): [string, string] => [
    textOf(settings[`j2_${kind}_start_string`]) ?? start,
    textOf(settings[`j2_${kind}_end_string`]) ?? end,
  ];
  const [block, variable, comment] = [
    pair('block', '{%', '%}'),
    pair('variable', '{{', '}}'),
    pair('comment', '{#', '#}'),
  ];
  const closers = new Map([block, variable, comment].sort(([a], [b]) => b.length - a.length));
  const opener = new RegExp([...closers.keys()].map(literal).join('|'), 'g');
  const rawEnd = new RegExp(String.raw`${literal(block[0])}-?\s*endraw\s*-?${literal(block[1])}`, 'g');

  const lastCommentEnd = text.lastIndexOf(comment[1]);

  let end = 0;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const closer = closers.get(match[0]) ?? '';
    // `{#id}` after a heading is no comment.
    if (match[0] === '{#' && HEADING_ID.test(text.slice(opener.lastIndex, opener.lastIndex + 500))) continue;
    // A comment may hide any length of text.
    const reach = match[0] === comment[0] && opener.lastIndex <= lastCommentEnd ? text.length : MAX_TAG_LENGTH;
    const length = text.slice(opener.lastIndex, opener.lastIndex + reach).indexOf(closer);
    if (length === -1) continue;
    const inside = text.slice(opener.lastIndex, opener.lastIndex + length);

    // A dash inside a delimiter trims the white space beside it.
    const trimmed = inside.startsWith('-') ? end + text.slice(end, match.index).trimEnd().length : match.index;
    yield* [text.slice(end, trimmed), { gap: text.slice(trimmed, match.index) }];
    const written = text.slice(match.index, opener.lastIndex + length + closer.length);
    const code = inside.replace(/^[-+]|[-+]$/g, '').trim();
    const isRaw = match[0] === block[0] && code === 'raw';
    const name = match[0] === block[0] ? (/^[\w-]+/.exec(code)?.[0] ?? '…') : '';
    const [place, isShell] = [passage.placeAt(match.index), text[match.index - 1] === '$'];
    yield isRaw || match[0] === comment[0]
      ? { gap: written }
      : { name, code: code.slice(name.length).trim(), written, place, isShell };

    end = match.index + written.length;
    while (inside.endsWith('-') && /\s/.test(text.charAt(end))) end++;
    yield { gap: text.slice(match.index + written.length, end) };
    if (isRaw) {
      rawEnd.lastIndex = end;
      const found = rawEnd.exec(text);
      yield* [text.slice(end, found?.index), { gap: found?.[0] ?? '' }];
      end = found ? rawEnd.lastIndex : text.length;
    }
    opener.lastIndex = end;
  }
  yield text.slice(end);
}
