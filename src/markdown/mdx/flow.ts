import type { StateBlock } from 'markdown-it';
import { isBlockComponent } from '../components/component.js';
import { isConfigured, readComponent } from '../components/read-component.js';
import { lineStart, placeOfLine } from '../lines.js';
import { pageOf } from '../page-state.js';
import type { BlockRule } from '../plugin.js';
import { pushToken } from '../tokens.js';
import { BLOCK_TAGS, TABLE_PARTS } from '../tree/tags.js';
import { isComponentName } from './add-jsx.js';
import { componentTagOf } from './attributes.js';
import { importedMarkdown } from './imported-files.js';
import { endOfParagraph } from './indentation.js';
import { pushPart } from './parts.js';
import { readJsx, type Jsx } from './read-jsx.js';

interface Piece {
  jsx: Jsx;
  line: number;
  /** Where whatever follows it starts. */
  next: { line: number; offset: number };
}

/** A line of nothing but tags and expressions, or the tags of blocks at the start of a line of text. */
export const flow: BlockRule = (state, line, endLine, silent) => {
  const all = readPieces(state, line, endLine);
  const last = all.at(-1);
  if (!last) return false;
  const isWholeLine = last.next.offset >= (state.eMarks[last.next.line] ?? 0);
  const pieces = isWholeLine ? all : leadingBlocks(all, state);
  const next = pieces.at(-1)?.next;
  // A value alone on its line is a word of the paragraph around it.
  const isWords = next?.line === line && pieces.every(({ jsx }) => jsx.type === 'expression' && jsx.expression);
  if (!next || isWords) return false;
  if (silent) return true;

  for (const piece of pieces) pushPiece(state, piece);
  state.line = next.line + 1;
  if (isWholeLine) pushToken(state, 'softbreak', next.line);
  else pushRestOfLine(state, pieces, next, endLine);
  return true;
};

/** Whether the line starts with a tag that MDX reads, and so with no block of HTML. */
export function startsWithJsx(state: StateBlock, line: number, endLine: number): boolean {
  return readPieces(state, line, endLine).length > 0;
}

function readPieces(state: StateBlock, firstLine: number, endLine: number): Piece[] {
  const { src, bMarks, eMarks } = state;
  let offset = lineStart(state, firstLine);
  if (src[offset] !== '<' && src[offset] !== '{') return [];
  // A script or a style sheet holds no Markdown, unless it is an expression.
  if (/^<(?:script|style)\b[^>]*>(?!\s*\{)/.test(src.slice(offset, offset + 500))) return [];
  // The markers of a quote would be read as part of a tag.
  const isQuoted = bMarks[firstLine + 1] !== (eMarks[firstLine] ?? 0) + 1;
  const limit = eMarks[isQuoted ? firstLine : endLine - 1];

  const pieces: Piece[] = [];
  let line = firstLine;
  while (offset < (eMarks[line] ?? 0)) {
    const jsx = readJsx(src.slice(offset, limit), pageOf(state));
    if (!jsx) break;
    const start = line;
    offset = state.skipSpaces(offset + jsx.source.length);
    while (offset > (eMarks[line] ?? Infinity)) line++;
    pieces.push({ jsx, line: start, next: { line, offset } });
  }
  return pieces;
}

function leadingBlocks(pieces: Piece[], state: StateBlock): Piece[] {
  const firstInline = pieces.findIndex((piece) => !isBlock(piece, state));
  return firstInline === -1 ? pieces : pieces.slice(0, firstInline);
}

function isBlock({ jsx, line, next }: Piece, state: StateBlock): boolean {
  if (jsx.type === 'expression') return false;
  const page = pageOf(state);
  const place = placeOfLine(state, line);
  // What an expression holds is not known until all the imports are.
  const values = [...jsx.attributes].map(([name, value]): [string, string] => [
    name,
    typeof value === 'string' ? value : '?',
  ]);
  const component = isComponentName(jsx.name, page) && readComponent(componentTagOf(jsx, values, place, page), page);
  const name = jsx.name.toLowerCase();
  if (!component) return BLOCK_TAGS.has(name) || TABLE_PARTS.has(name);
  if (component.kind !== 'figure' && component.kind !== 'hidden') return isBlockComponent(component);
  // These two may also be the first words of a sentence.
  const rest = state.src.slice(next.offset, state.eMarks[next.line]).trimEnd();
  const closer = `</${jsx.name}>`;
  return !jsx.isSelfClosing && (rest.endsWith(closer) || !rest.includes(closer));
}

function pushPiece(state: StateBlock, { jsx, line, next }: Piece): void {
  const page = pageOf(state);
  const mayBePart = jsx.type === 'start' && !isConfigured(jsx.name, page);
  const part = mayBePart && importedMarkdown(jsx.name, placeOfLine(state, line), page);
  if (part) return pushPart(state, line, jsx, part);
  Object.assign(pushToken(state, 'jsx_block', line, jsx.source), { meta: { jsx }, map: [line, next.line + 1] });
}

/** The text after a component's tag is a paragraph. After an HTML tag it is bare, as in HTML. */
function pushRestOfLine(state: StateBlock, pieces: Piece[], { line, offset }: Piece['next'], endLine: number): void {
  const names = pieces.flatMap(({ jsx }) => (jsx.type === 'start' ? jsx.name : []));
  const first = state.src.slice(offset, state.eMarks[line]).trimEnd();
  const end = names.some((name) => first.endsWith(`</${name}>`)) ? line + 1 : endOfParagraph(state, line, endLine);
  const content = `${first}\n${state.getLines(line + 1, end, state.blkIndent, false)}`.trim();
  const hidden = /^[a-z]/.test(names.at(-1) ?? '');
  Object.assign(state.push('paragraph_open', 'p', 1), { hidden, map: [line, end] });
  pushToken(state, 'inline', line, content);
  state.push('paragraph_close', 'p', -1).hidden = hidden;
  state.line = end;
}
