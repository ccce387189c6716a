import { decodeText } from '../core/text.js';
import type { Cell, Notebook } from './read-notebook.js';

const HEADER = /^(?:#!.*\n)?(?:#.*coding[:=].*\n)?(?:# ---\n(?:#.*\n)*?# ---\n)?/;
/** Jupytext's percent format starts each cell with such a line. */
const PERCENT_MARK = /^# ?%%(?: |$)/;
/** Its light format marks only the cells that blank lines do not set apart. */
const LIGHT_START = /^# \+(?: |$)/;
const LIGHT_END = /^# -$/;

/** Reads a Python script as Jupytext does. It has no outputs, since nothing is run. */
export function readScript(bytes: Uint8Array, file: string): Notebook {
  const text = decodeText(bytes, file, () => undefined) ?? '';
  const lines = text.replace(HEADER, (header) => header.replace(/.+/g, '')).split('\n');
  const cells = lines.some((line) => PERCENT_MARK.test(line)) ? percentCells(lines) : lightCells(lines);
  // To Jupytext, the header's own keys are front matter. Those that may keep the page back are read.
  const status = HEADER.exec(text)?.[0].match(/(?<=^# )(?:draft|published):.*/gim);
  if (status) cells.unshift({ ...cellAfter('[raw]', 1), source: `---\n${status.join('\n')}\n---` });
  return {
    language: 'python',
    cells: cells.map((cell) => (cell.type === 'code' ? cell : { ...cell, source: cell.source.replace(/^# ?/gm, '') })),
  };
}

function percentCells(lines: string[]): Cell[] {
  let cell = cellAfter('', 1);
  const cells = [cell];
  for (const [index, line] of lines.entries()) {
    if (PERCENT_MARK.test(line)) cells.push((cell = cellAfter(line, index + 2)));
    else cell.source += `${line}\n`;
  }
  return cells;
}

/** A paragraph of comments alone is Markdown. Code goes on until the next such paragraph. */
function lightCells(lines: string[]): Cell[] {
  const cells: Cell[] = [];
  let open: Cell | undefined;
  let isMarked = false;
  for (const [index, line] of lines.entries()) {
    if (LIGHT_START.test(line) || LIGHT_END.test(line)) {
      isMarked = LIGHT_START.test(line);
      open = isMarked ? cellAfter(line, index + 2) : undefined;
      if (open) cells.push(open);
      continue;
    }
    if (!isMarked && line !== '' && (!open || lines[index - 1] === '')) {
      const type = isCommentParagraph(lines, index) ? 'markdown' : 'code';
      if (open?.type !== type) cells.push((open = { ...cellAfter('', index + 1), type }));
    }
    if (open) open.source += `${line}\n`;
  }
  return cells;
}

function isCommentParagraph(lines: string[], start: number): boolean {
  let end = start;
  while (lines[end]?.startsWith('#')) end++;
  return !lines[end];
}

/** An empty cell, of the type and with the tags that its `mark` gives. */
function cellAfter(mark: string, line: number): Cell {
  const type = /\[(?:markdown|md)\]/.test(mark) ? 'markdown' : mark.includes('[raw]') ? 'raw' : 'code';
  const tags = /\btags=\[([^\]]*)\]/.exec(mark)?.[1]?.match(/[^"',\s]+/g) ?? [];
  return { type, source: '', line, tags, metadata: {}, outputs: [], attachments: {} };
}
