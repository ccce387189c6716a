// Puts Markdown inside other Markdown, so that it stays in its list or quote and is still read as Markdown.
import type { SourceLine } from '../../document.js';
import { FenceTracker } from '../../includes/fence-tracker.js';
import type { PageState } from '../../page-state.js';
import { markForLater } from '../../includes/later-marks.js';
import { hasFeature } from '../../plugin.js';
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

/** How many characters of a line are looked at, so that many calls in one long line cost little. */
export const NEARBY = 200;

/** The marks of quotes and lists, and then perhaps a footnote's `[^name]:`. */
const LINE_MARKS = new RegExp(`${MARGIN.source}(?:\\[\\^[^\\]\\s]+\\]:[ \\t]+)?`);
/** Where there are definition lists, a definition's colon is such a mark too. */
const MARKS_WITH_DEFINITION = new RegExp(`${LINE_MARKS.source}(?::[ \\t]+${MARGIN.source.slice(1)})?`);
const STARTS_BLOCK = /^(?:#{1,6} |>|```|~~~|:::|!!! |\?\?\?|[-*+] |\d+[.)] |\|)/;
const HOLDS_BLOCK = /\n(?:[ \t]*\n|#|>|```|:::|[-*+] |\|)/;
const HOLDS_INLINE_SYNTAX = /[*_`[~$\\]/;
const ENDS_LINE = /^[ \t]*(?:\n|$)/;
const ENDS_PARAGRAPH = /^[ \t]*(?:$|\n[ \t>]*(?:\n|$))/;

export function tracedAt(text: string, place: SourceLine): Traced {
  return { text, places: text.split('\n').map(() => place) };
}

function lineMarksIn({ options }: PageState): RegExp {
  return hasFeature(options, 'definition-lists') ? MARKS_WITH_DEFINITION : LINE_MARKS;
}

/** What keeps further lines inside the quotes, list items, definition or footnote that `line` is in. */
export function marginOf(line: string, page: PageState): string {
  const marks = lineMarksIn(page).exec(line)?.[0] ?? '';
  return marks.replace(/\[\^.*/, '    ').replace(/[^\t>]/g, ' ');
}

export class Writer {
  private readonly lines: string[] = [];
  private readonly places: SourceLine[];
  private line = '';
  /** The first characters of `line`, which is costly to search while it grows. */
  private lineStart = '';
  /** Whether `line` ends between the quotes of `name="…"`. */
  private isInAttribute = false;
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
      if (this.lineStart.length < NEARBY) this.lineStart += piece.slice(0, NEARBY);
      const [opened, closed] = [piece.lastIndexOf('="'), piece.lastIndexOf('"')];
      if (closed !== -1) this.isInAttribute = opened !== -1 && closed === opened + 1;
    });
  }

  copy({ text, places }: Traced): void {
    this.write(text, (line) => places[line] as SourceLine);
  }

  /** Writes Markdown so that it means here what it would mean on its own, as far as this place allows. */
  embed(markdown: Traced, surroundings: Surroundings): void {
    const { text, places } = markdown;
    if (this.fences.isOpen) return this.writeLines(text, places, marginOf(this.lineStart, this.page));
    const oneLine = this.forPlaceOfOneLine(text, surroundings);
    if (oneLine !== undefined) return this.write(oneLine, () => places[0] as SourceLine);

    // A block of HTML is not read as Markdown until a blank line ends it. MDX has no such blocks.
    const isInHtml = !this.isMdx && !startsWithBlockTag(text) && startsWithBlockTag(this.opener || this.wordsBefore());
    if (isInHtml && !isBlock(text)) {
      const words = HOLDS_INLINE_SYNTAX.test(text) ? markForLater(text, this.page) : text;
      return this.write(words, () => places[0] as SourceLine);
    }
    if (isBlock(text) && (isInHtml || (surroundings.separatesBlocks && !this.continuesNeighbour(text)))) {
      return this.writeApart(markdown, surroundings.after);
    }
    if (this.wordsBefore() === '') this.places[this.places.length - 1] = places[0] as SourceLine;
    this.writeLines(text, places, marginOf(this.lineStart, this.page));
  }

  /** The text as an attribute, a heading or a table's row can hold it, or undefined in any other place. */
  private forPlaceOfOneLine(text: string, { after, idText }: Surroundings): string | undefined {
    if (this.isInAttribute) return text.replaceAll('"', '&quot;').replaceAll('\n', ' ');
    const before = this.wordsBefore();
    if (before.startsWith('|')) return joinLines(text);
    if (!/^#{1,6} /.test(before)) return undefined;
    const hasOtherWords = /^#+\s+\S/.test(before) || !ENDS_LINE.test(after);
    return idText !== undefined && hasOtherWords ? markForLater(joinLines(text), this.page, idText) : joinLines(text);
  }

  /** One line among words only looks like a block. At the start of a line, items join a list and rows a table. */
  private continuesNeighbour(text: string): boolean {
    if (this.wordsBefore() !== '') return !text.includes('\n') && !startsWithBlockTag(text);
    return /^(?:[-*+] |\d+[.)] )/.test(text) || (text.startsWith('|') && this.opener.startsWith('|'));
  }

  /** Writes a block with a blank line on each side, unless one is there. */
  private writeApart({ text, places }: Traced, after: string): void {
    const first = places[0] as SourceLine;
    const margin = marginOf(this.lineStart, this.page);
    const emptyLine = `\n${margin.trimEnd()}`;
    if (this.wordsBefore() !== '') this.write(`${emptyLine}\n${margin}`, () => first);
    else if (this.opener !== '' && this.lineStart === margin) this.write(`\n${margin}`, () => first);
    this.places[this.places.length - 1] = first;
    this.writeLines(text, places, margin);
    if (!ENDS_LINE.test(after)) this.write(`${emptyLine}\n${margin}`, () => first);
    else if (!ENDS_PARAGRAPH.test(after)) this.write(emptyLine, () => first);
  }

  /** What the line holds so far, without the marks of its quotes and lists. */
  private wordsBefore(): string {
    return this.lineStart.replace(lineMarksIn(this.page), '');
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
    const words = this.wordsBefore();
    this.fences.holds(words);
    this.opener = this.lineStart.replace(/[\s>]+/, '') === '' ? '' : this.opener || words || ' ';
    this.lines.push(this.line);
    this.places.push(next);
    this.line = this.lineStart = '';
    this.isInAttribute = false;
  }
}

function joinLines(text: string): string {
  return text.includes('\n')
    ? text
        .split('\n')
        .map((line) => line.trim())
        .join(' ')
    : text;
}

function isBlock(text: string): boolean {
  return startsWithBlockTag(text) || STARTS_BLOCK.test(text) || HOLDS_BLOCK.test(text);
}

function startsWithBlockTag(text: string): boolean {
  const name = /^\s*<\/?([a-z][a-z\d]*)[\s/>]/.exec(text)?.[1] ?? '';
  return name !== 'pre' && (BLOCK_TAGS.has(name) || TABLE_PARTS.has(name));
}
