import type { Line } from '../statements.js';
import { nextWhere } from './lines.js';

const SIMPLE_RULE = /^\s*=+(?: +=+)+$/;
const GRID_RULE = /^\s*\+(?:[-=]+\+)+$/;

/** A table of reStructuredText as one of Markdown, and the index after it. Its first row is its head. */
export function tableAt(lines: Line[], start: number): { lines: Line[]; end: number } | undefined {
  const rule = lines[start]?.text ?? '';
  const isGrid = GRID_RULE.test(rule);
  if (!isGrid && !SIMPLE_RULE.test(rule)) return undefined;
  const isRule = ({ text }: Line): boolean => (isGrid ? GRID_RULE : SIMPLE_RULE).test(text);
  const last = nextWhere(lines, start + 1, (line, index) => (isGrid || isRule(line)) && !lines[index + 1]?.text);
  if (last === lines.length) return undefined;

  const starts = [...rule.matchAll(/[-=]+/g)].map(({ index }) => index);
  const rows: { cells: string[]; line: number }[] = [];
  let isNewRow = true;
  for (const { text, line } of lines.slice(start + 1, last + 1)) {
    if (isRule({ text, line }) || /^(?:[- ]{4,})?$/.test(text)) {
      isNewRow = true;
      continue;
    }
    const cells = starts.map((from, column) =>
      text
        .slice(from, starts[column + 1])
        .replace(/\|$/, '')
        .trim(),
    );
    const row = isNewRow || (!isGrid && cells[0]) ? undefined : rows.at(-1);
    if (row) row.cells = row.cells.map((cell, column) => `${cell} ${cells[column]}`.trim());
    else rows.push({ cells, line });
    isNewRow = false;
  }
  if (rows[0]) rows.splice(1, 0, { cells: starts.map(() => '-'), line: rows[0].line + 1 });
  const rowText = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return { lines: rows.map(({ cells, line }) => ({ text: rowText(cells), line })), end: last + 1 };
}
