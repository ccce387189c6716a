import type { StateBlock } from 'markdown-it';
import { indentOf, lineText, placeOfLine } from '../../markdown/lines.js';
import type { Plugin } from '../../markdown/plugin.js';
import { pushToken } from '../../markdown/tokens.js';

const SEPARATOR = /^(?=.*[|+])(?=.*[-=])[|+:\s=-]+$/;
const CELL_PART = /(`+).+?\1|<code>.*?<\/code>|\\\||\|/g;
const MAX_COLUMNS = 100;
const MAX_ROW_LENGTH = 20_000;

/** Kramdown's tables need no header, may have more separators and ragged rows, and let a code span hold a pipe. */
export const lenientTables: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'lenient_table', (state, start, endLine) => table(state, start, endLine, false));
  },
};

/** Of those liberties, Python-Markdown takes only the pipe in a code span. */
export const pipesInCode: Plugin = {
  syntax(md) {
    md.block.ruler.before('table', 'lenient_table', (state, start, endLine) => table(state, start, endLine, true));
  },
};

function table(state: StateBlock, start: number, endLine: number, isOnlyForPipes: boolean): boolean {
  const first = lineText(state, start);
  const hasHeader =
    start + 1 < endLine && /^(?!- )/.test(lineText(state, start + 1)) && SEPARATOR.test(lineText(state, start + 1));
  if (indentOf(state, start) >= 4 || !(first.startsWith('|') || (hasHeader && /^(?![>#*+-]).*\|/.test(first))))
    return false;
  if (isOnlyForPipes && !hasHeader) return false;
  const rows: { line: number; cells: string[] }[] = [];
  let separator: { cells: string[]; rowsAbove: number } | undefined;
  let end = start;
  for (; end < endLine && indentOf(state, end) >= 0 && lineText(state, end).includes('|'); end++) {
    const text = lineText(state, end);
    if (text.length > MAX_ROW_LENGTH) return false;
    const isSeparator = SEPARATOR.test(text) && (!separator || /---|===/.test(text));
    if (!isSeparator) rows.push({ line: end, cells: cellsOf(text) });
    else if (rows.length > 0) separator ??= { cells: cellsOf(text.replaceAll('+', '|')), rowsAbove: rows.length };
  }
  if (isOnlyForPipes && !rows.some(({ cells }) => cells.some((cell) => cell.includes('|')))) return false;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const endsCleanly =
    end >= endLine || state.isEmpty(end) || indentOf(state, end) < 0 || /^(?:\{:|<\/)/.test(lineText(state, end));
  // What kramdown would not take as a table is left to GitHub's rule.
  if (!endsCleanly || width === 0 || width > MAX_COLUMNS || (!separator && rows.length === 1 && width === 1))
    return false;

  const alignments = Array.from({ length: width }, (_, column) => alignmentOf(separator?.cells[column] ?? ''));
  const headerRows = separator?.rowsAbove ?? 0;
  state.push('table_open', 'table', 1).place = placeOfLine(state, start);
  pushRows(state, 'thead', rows.slice(0, headerRows), alignments);
  pushRows(state, 'tbody', rows.slice(headerRows), alignments);
  state.push('table_close', 'table', -1);
  state.line = end;
  return true;
}

function pushRows(
  state: StateBlock,
  part: 'thead' | 'tbody',
  rows: { line: number; cells: string[] }[],
  alignments: string[],
): void {
  if (rows.length === 0) return;
  const tag = part === 'thead' ? 'th' : 'td';
  state.push(`${part}_open`, part, 1);
  for (const { line, cells } of rows) {
    state.push('tr_open', 'tr', 1).map = [line, line + 1];
    alignments.forEach((alignment, column) => {
      const cell = state.push(`${tag}_open`, tag, 1);
      if (alignment) cell.attrSet('style', `text-align:${alignment}`);
      pushToken(state, 'inline', line, cells[column] ?? '');
      state.push(`${tag}_close`, tag, -1);
    });
    state.push('tr_close', 'tr', -1);
  }
  state.push(`${part}_close`, part, -1);
}

function cellsOf(row: string): string[] {
  const cells = row.replace(CELL_PART, (part) => (part === '|' ? '\n' : part.replaceAll('\\|', '|'))).split('\n');
  if (cells[0] === '') cells.shift();
  if (cells.at(-1) === '') cells.pop();
  return cells.map((cell) => cell.trim());
}

function alignmentOf(cell: string): string {
  if (cell.endsWith(':')) return cell.startsWith(':') ? 'center' : 'right';
  return cell.startsWith(':') ? 'left' : '';
}
