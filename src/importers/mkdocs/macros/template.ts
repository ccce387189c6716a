import type { JsonObject } from '../../../core/json.js';
import type { SourceLine } from '../../../markdown/document.js';
import { textOf } from '../../../source/read-data.js';
import { Passage, type Line } from '../../shared/traced-lines.js';
import { literal } from '../text/literal.js';

/** A piece of a Jinja template. */
export type Piece = { kind: 'text'; lines: Line[] } | Tag;

export interface Tag {
  kind: 'output' | 'statement';
  /** A statement's first word, and what follows it. An output has only `code`. */
  name: string;
  code: string;
  /** As written. */
  lines: Line[];
  place: SourceLine;
  /** After a `$`, as in a workflow. */
  isShell: boolean;
  /** What a block holds: its first branch, then each `elif` and `else`. */
  branches: { tag: Tag; pieces: Piece[] }[];
}

const BLOCKS = ['if', 'for', 'macro', 'with', 'block', 'call', 'filter'];
const MAX_TAG_LENGTH = 5000;
const MAX_DEPTH = 50;

/** Reads a template without failing: a tag or a block that does not close is text. */
export function readTemplate(lines: Line[], settings: JsonObject): Piece[] {
  const root: Piece[] = [];
  const open: Tag[] = [];
  const current = (): Piece[] => open.at(-1)?.branches.at(-1)?.pieces ?? root;
  for (const piece of piecesOf(new Passage(lines), settings)) {
    const block = open.at(-1);
    if (piece.kind !== 'statement') current().push(piece);
    else if (block && piece.name === `end${block.name}`) open.pop();
    else if (block && /^(?:elif|else)$/.test(piece.name)) block.branches.push({ tag: piece, pieces: [] });
    else {
      current().push(piece);
      const opens = BLOCKS.includes(piece.name) || (piece.name === 'set' && !piece.code.includes('='));
      if (opens && open.length < MAX_DEPTH) open.push(Object.assign(piece, { branches: [{ tag: piece, pieces: [] }] }));
    }
  }
  for (let block = open.pop(); block; block = open.pop()) {
    const around = current();
    around.pop();
    for (const { tag, pieces } of block.branches) {
      around.push({ kind: 'text', lines: tag.lines });
      for (const piece of pieces) around.push(piece);
    }
  }
  return root;
}

function* piecesOf(passage: Passage, settings: JsonObject): Generator<Piece> {
  const { text } = passage;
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

  let end = 0;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const closer = closers.get(match[0]) ?? '';
    const length = text.slice(opener.lastIndex, opener.lastIndex + MAX_TAG_LENGTH).indexOf(closer);
    const inside = text.slice(opener.lastIndex, opener.lastIndex + length);
    // `{#id}` after a heading is no comment.
    if (length === -1 || (match[0] === '{#' && /^[\w.:-]+(?: [^\n{}]*)?\}/.test(inside))) continue;

    const trimmed = inside.startsWith('-') ? end + text.slice(end, match.index).trimEnd().length : match.index;
    yield { kind: 'text', lines: passage.slice(end, trimmed) };
    end = opener.lastIndex + length + closer.length;
    const code = inside.replace(/^[-+]|[-+]$/g, '').trim();
    const tag = {
      lines: passage.slice(match.index, end),
      place: passage.placeAt(match.index),
      branches: [],
      isShell: text[match.index - 1] === '$',
    };
    if (inside.endsWith('-')) while (/\s/.test(text.charAt(end))) end++;

    if (match[0] === variable[0]) yield { ...tag, kind: 'output', name: '', code };
    else if (match[0] === block[0] && code === 'raw') {
      rawEnd.lastIndex = end;
      const found = rawEnd.exec(text);
      yield { kind: 'text', lines: passage.slice(end, found?.index) };
      end = found ? rawEnd.lastIndex : text.length;
    } else if (match[0] === block[0]) {
      const [name = ''] = /^[\w-]*/.exec(code) ?? [];
      yield { ...tag, kind: 'statement', name, code: code.slice(name.length).trim() };
    }
    opener.lastIndex = end;
  }
  yield { kind: 'text', lines: passage.slice(end) };
}
