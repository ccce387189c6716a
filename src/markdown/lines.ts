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

/** A line of a text that components have rewritten. The lines below it may stand for any lines of the file. */
class TracedLine implements SourceLine {
  readonly file: string;
  readonly line: number;
  readonly #places: SourceLine[];
  readonly #index: number;

  constructor(places: SourceLine[], index: number) {
    ({ file: this.file, line: this.line } = places[Math.min(index, places.length - 1)] as SourceLine);
    this.#places = places;
    this.#index = index;
  }

  below(lines: number): SourceLine {
    return new TracedLine(this.#places, this.#index + lines);
  }
}

/** The start of a text whose lines stand for `places`, one each. */
export function tracedStart(places: SourceLine[]): SourceLine {
  return new TracedLine(places, 0);
}

export function below(place: SourceLine, lines: number): SourceLine {
  return place instanceof TracedLine ? place.below(lines) : { file: place.file, line: place.line + lines };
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
