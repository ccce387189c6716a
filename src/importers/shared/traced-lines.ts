import type { SourceLine } from '../../markdown/document.js';
import { below } from '../../markdown/lines.js';
import type { PageState } from '../../markdown/page-state.js';
import { stateOf, type Plugin } from '../../markdown/plugin.js';

/** A line of text that remembers where it was written, through any number of includes and templates. */
export interface Line {
  text: string;
  place: SourceLine;
  /** `append` sets this once the line has words, so that it never searches a long line twice. */
  isPlaced?: boolean;
}

/** The lines of a text that was written from `start` on. Those past `lineCount` are all placed at the last one. */
export function linesOf(text: string, start: SourceLine, lineCount = Infinity): Line[] {
  return text.split('\n').map((line, index) => ({ text: line, place: below(start, Math.min(index, lineCount - 1)) }));
}

/** The lines of a text that a directive made. They are all placed at the directive. */
export function linesAt(text: string, place: SourceLine): Line[] {
  return linesOf(text, place, 1);
}

export function joined(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Continues the last of `lines` with the first of `more`. A line belongs to the first piece that has words. */
export function append(lines: Line[], more: Line[]): void {
  more.forEach((line, index) => {
    const last = index === 0 ? lines.pop() : undefined;
    if (!last) return lines.push(line);
    const isPlaced = last.isPlaced || /\S/.test(last.text);
    return lines.push({ text: last.text + line.text, place: isPlaced ? last.place : line.place, isPlaced });
  });
}

export function indented(lines: Line[], margin: string): Line[] {
  return margin === '' ? lines : lines.map(({ text, place }) => ({ text: margin + text, place }));
}

export function dedented(lines: Line[]): Line[] {
  const margin = lines.reduce((least, { text }) => Math.min(least, /\S/.exec(text)?.index ?? least), Infinity);
  return margin === Infinity ? lines : lines.map(({ text, place }) => ({ text: text.slice(margin), place }));
}

const tracesOf = stateOf((): { firstLine: number; places: SourceLine[] } => ({ firstLine: 1, places: [] }));

/** Returns the text to parse in place of the page's own, and keeps the places of its lines for `trueLines`. */
export function useTraced(lines: Line[], page: PageState): string {
  Object.assign(tracesOf(page), { firstLine: page.start.line, places: lines.map(({ place }) => place) });
  return joined(lines);
}

/** Gives each block its own file and line back, so that its links and problems are placed where the fix is. */
export const trueLines: Plugin = {
  blocks(tokens, page) {
    const { firstLine, places } = tracesOf(page);
    for (const token of places.length > 0 ? tokens : []) {
      if (token.place.file === page.file) token.place = places[token.place.line - firstLine] ?? token.place;
    }
    return tokens;
  },
};

/** Lines as one text, for patterns that span them. */
export class Passage {
  readonly text: string;
  private readonly lines: Line[];
  private readonly starts: number[] = [];

  constructor(lines: Line[]) {
    this.lines = lines;
    this.text = joined(lines);
    let offset = 0;
    for (const { text } of lines) {
      this.starts.push(offset);
      offset += text.length + 1;
    }
  }

  slice(start: number, end = this.text.length): Line[] {
    const first = this.indexAt(start);
    return this.text
      .slice(start, end)
      .split('\n')
      .map((text, index) => ({ text, place: (this.lines[first + index] as Line).place }));
  }

  placeAt(offset: number): SourceLine {
    return (this.lines[this.indexAt(offset)] as Line).place;
  }

  /** What stands before `offset` on its line. */
  before(offset: number): string {
    return this.text.slice(this.starts[this.indexAt(offset)], offset);
  }

  /** Replaces each match of a global pattern. Undefined leaves one as it is. */
  replace(pattern: RegExp, read: (match: RegExpExecArray, place: SourceLine) => Line[] | undefined): Line[] {
    const result: Line[] = [];
    let end = 0;
    for (const match of this.text.matchAll(pattern)) {
      const replacement = read(match, this.placeAt(match.index));
      if (!replacement) continue;
      append(result, this.slice(end, match.index));
      append(result, replacement);
      end = match.index + match[0].length;
    }
    if (end === 0) return this.lines;
    append(result, this.slice(end));
    return result;
  }

  private indexAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
