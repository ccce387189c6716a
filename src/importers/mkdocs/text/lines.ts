import type { SourceLine } from '../../../markdown/document.js';

/** A line of text that remembers where it was written, through any number of includes and templates. */
export interface Line {
  text: string;
  place: SourceLine;
}

export function linesOf(text: string, { file, line }: SourceLine): Line[] {
  return text.split('\n').map((content, index) => ({ text: content, place: { file, line: line + index } }));
}

/** Text that a directive made. All its lines are at the directive's place. */
export function linesAt(text: string, place: SourceLine): Line[] {
  return text.split('\n').map((content) => ({ text: content, place }));
}

export function joined(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n');
}

/** Continues the last of `lines` with the first of `more`. A line belongs to the first piece that has words. */
export function append(lines: Line[], more: Line[]): void {
  more.forEach((line, index) => {
    const last = index === 0 ? lines.pop() : undefined;
    lines.push(last ? { text: last.text + line.text, place: /\S/.test(last.text) ? last.place : line.place } : line);
  });
}

export function indented(lines: Line[], margin: string): Line[] {
  return margin === '' ? lines : lines.map(({ text, place }) => ({ text: margin + text, place }));
}

export function dedented(lines: Line[]): Line[] {
  const margin = lines.reduce((least, { text }) => Math.min(least, /\S/.exec(text)?.index ?? least), Infinity);
  return margin === Infinity ? lines : lines.map(({ text, place }) => ({ text: text.slice(margin), place }));
}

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
