import type { StateBlock } from 'markdown-it';
import type { SourceLine } from './document.js';
import { pageOf } from './page-state.js';

/** Finds the lines of rising offsets into one text, reading it only once. */
export class LineCounter {
  private readonly text: string;
  private place: SourceLine;
  private nextBreak: number;

  constructor(text: string, start: SourceLine) {
    this.text = text;
    this.place = start;
    this.nextBreak = text.indexOf('\n');
  }

  at(offset: number): SourceLine {
    while (this.nextBreak !== -1 && this.nextBreak < offset) {
      this.place = below(this.place, 1);
      this.nextBreak = this.text.indexOf('\n', this.nextBreak + 1);
    }
    return this.place;
  }
}

export function below({ file, line }: SourceLine, lines: number): SourceLine {
  return { file, line: line + lines };
}

export function placeOfLine(state: StateBlock, line: number): SourceLine {
  return below(pageOf(state).start, line);
}

/** The offset of a line's first character, after its indentation and any list or quote markers. */
export function lineStart(state: StateBlock, line: number): number {
  return (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
}

export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();
}

/** In columns, beyond that of the block that holds the line. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** The line, if it starts with `prefix` and is not indented as code. */
export function lineStartingWith(state: StateBlock, line: number, prefix: string): string | undefined {
  if (!state.src.startsWith(prefix, lineStart(state, line)) || indentOf(state, line) >= 4) return undefined;
  return lineText(state, line);
}

/** Parses the lines from `startLine` on that are indented by `indent` more columns, as if they were not. */
export function parseIndented(state: StateBlock, startLine: number, endLine: number, indent: number): void {
  const { blkIndent, level, lineMax, listIndent } = state;
  // At their own level, a tight list around them leaves their paragraphs alone.
  state.level++;
  state.lineMax = endLine;
  state.blkIndent += indent;
  state.listIndent = -1;
  state.line = startLine;
  state.md.block.tokenize(state, startLine, endLine);
  Object.assign(state, { blkIndent, level, lineMax, listIndent });
}
