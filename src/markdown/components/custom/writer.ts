// Puts Markdown inside other Markdown, so that it stays in its list or quote and is still read as Markdown.
import type { SourceLine } from '../../document.js';
import { FenceTracker } from '../../includes/fence-tracker.js';
import type { PageState } from '../../page-state.js';
import { markForLater } from '../../includes/later-marks.js';
import { MARGIN } from '../../prose.js';
import { BLOCK_TAGS, TABLE_PARTS } from '../../tree/tags.js';

/** Text, and the place in the page that each of its lines stands for. */
export interface Traced {
  text: string;
  places: SourceLine[];
}

export interface Surroundings {
  /** What follows, up to a little past the end of the line. */
  after: string;
  /** Whether blank lines may be added to set a block apart. A template's own layout is left alone. */
  separatesBlocks: boolean;
  /** In a heading, the words that stand for it in the id. */
  idText?: string;
}

const STARTS_BLOCK = /^(?:#{1,6} |>|```|~~~|:::|!!! |\?\?\?|[-*+] |\d+[.)] |\|)/;

export function tracedAt(text: string, place: SourceLine): Traced {
  return { text, places: text.split('\n').map(() => place) };
}

/** What keeps further lines inside the quotes and list items that `line` is in. */
export function marginOf(line: string): string {
  return (MARGIN.exec(line)?.[0] ?? '').replace(/[^\t>]/g, ' ');
}

export class Writer {
  private readonly lines: string[] = [];
  private readonly places: SourceLine[];
  private line = '';
  /** The first characters of `line`, which is costly to search while it grows. */
  private lineStart = '';
  private isInTag = false;
  private readonly fences = new FenceTracker();
  /** The first line since the last blank one. */
  private opener = '';

  constructor(
    start: SourceLine,
    private readonly page: PageState,
    private readonly isMdx: boolean,
  ) {
    this.places = [start];
  }

  result(): Traced {
    return { text: [...this.lines, this.line].join('\n'), places: this.places };
  }

  /** `placeOf` gives the place of each further line, counted from 1. */
  write(text: string, placeOf: (line: number) => SourceLine): void {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) this.endLine(placeOf(index));
      this.line += piece;
      if (this.lineStart.length < 200) this.lineStart += piece.slice(0, 200);
      const [opened, closed] = [piece.lastIndexOf('="'), piece.lastIndexOf('"')];
      if (closed !== -1) this.isInTag = opened !== -1 && closed === opened + 1;
    });
  }

  embed({ text, places }: Traced, { after, separatesBlocks, idText }: Surroundings): void {
    const first = places[0] as SourceLine;
    const inLine = (words: string): void => this.write(words, () => first);
    const before = this.lineStart.replace(MARGIN, '');
    const margin = marginOf(this.lineStart);
    const endsLine = /^[ \t]*(?:\n|$)/.test(after);
    if (this.fences.isOpen) return this.writeLines(text, places, margin);
    if (this.isInTag) return inLine(text.replaceAll('"', '&quot;').replaceAll('\n', ' '));

    const isHeading = /^#{1,6} /.test(before);
    const hasOtherWords = /^#+\s+\S/.test(before) || !endsLine;
    if (isHeading && idText !== undefined && hasOtherWords)
      return inLine(markForLater(oneLine(text), this.page, idText));
    if (isHeading || before.startsWith('|')) return inLine(oneLine(text));

    const isHtml = startsWithBlockTag(text);
    const isBlock = isHtml || STARTS_BLOCK.test(text) || /\n(?:[ \t]*\n|#|>|```|:::|[-*+] |\|)/.test(text);
    const isInHtml = !this.isMdx && !isHtml && startsWithBlockTag(this.opener || before);
    if (isInHtml && !isBlock) return inLine(/[*_`[~$\\]/.test(text) ? markForLater(text, this.page) : text);

    const joinsNeighbours = /^(?:[-*+] |\d+[.)] )/.test(text) || (text.startsWith('|') && this.opener.startsWith('|'));
    const isAmongWords = before !== '' && !text.includes('\n') && !isHtml;
    const standsApart = isBlock && (isInHtml || (separatesBlocks && !isAmongWords && !(joinsNeighbours && !before)));
    const blankLine = `\n${margin.trimEnd()}\n${margin}`;
    if (standsApart && before !== '') inLine(blankLine);
    else if (standsApart && this.opener !== '' && this.lineStart === margin) inLine(`\n${margin}`);
    if (before === '' || standsApart) this.places[this.places.length - 1] = first;
    this.writeLines(text, places, margin);
    if (standsApart && !endsLine) inLine(blankLine);
    else if (standsApart && !/^[ \t]*(?:$|\n[ \t>]*(?:\n|$))/.test(after)) inLine(`\n${margin.trimEnd()}`);
  }

  private writeLines(text: string, places: SourceLine[], margin: string): void {
    // A template may have indented the lines itself.
    const hasMargin =
      margin === '' || text.split('\n').every((line, at) => at === 0 || !line.trim() || line.startsWith(margin));
    const indented = hasMargin
      ? text
      : text.replace(/\n(?=(.)?)/g, (_, next?: string) => `\n${next ? margin : margin.trimEnd()}`);
    this.write(indented, (line) => (places[line] ?? places[0]) as SourceLine);
  }

  private endLine(next: SourceLine): void {
    const words = this.lineStart.replace(MARGIN, '');
    this.fences.holds(words);
    this.opener = this.lineStart.replace(/[\s>]+/, '') === '' ? '' : this.opener || words || ' ';
    this.lines.push(this.line);
    this.places.push(next);
    this.line = this.lineStart = '';
    this.isInTag = false;
  }
}

function oneLine(text: string): string {
  return text.includes('\n')
    ? text
        .split('\n')
        .map((line) => line.trim())
        .join(' ')
    : text;
}

function startsWithBlockTag(text: string): boolean {
  const name = /^\s*<\/?([a-z][a-z\d]*)[\s/>]/.exec(text)?.[1] ?? '';
  return name !== 'pre' && (BLOCK_TAGS.has(name) || TABLE_PARTS.has(name));
}
