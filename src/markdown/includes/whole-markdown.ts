import { LIMITS } from '../../core/limits.js';
import type { SourceLine } from '../document.js';
import { below } from '../lines.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { fillForCopy, markVariables } from '../variables.js';
import { hidesOnlyComments, withoutHiddenText } from './hidden-text.js';
import { withoutLaterMarks } from './later-marks.js';

/** Text that stands in for a directive. It has a place if it may hold directives of its own. */
export interface Passage {
  text: string;
  start?: SourceLine;
}

export interface Expansion {
  /** The directive's text on its first line. */
  written: string;
  /** How many further lines the directive takes. */
  moreLines?: number;
  passages: Passage[];
}

export interface MarkdownCopy {
  text: string;
  /** The page is plain Markdown, and `text` only lacks its comments. */
  isCopiedAsWritten: boolean;
}

const rewritingsOf = stateOf(() => new Map<string, Required<Passage>>());
const expansionsOf = stateOf(() => new Map<string, Map<string, Expansion>>());

function keyOf({ file, line }: SourceLine): string {
  return `${line}:${file}`;
}

/** Notes what a directive gave, for the page's Markdown copy. */
export function recordExpansion(place: SourceLine, expansion: Expansion, page: PageState): void {
  const ofLine = expansionsOf(page).get(keyOf(place)) ?? new Map<string, Expansion>();
  expansionsOf(page).set(keyOf(place), ofLine.set(expansion.written, expansion));
}

/** Notes the text that was parsed in place of what was `written`, once components and dialects had changed it. */
export function recordRewriting(written: string, place: SourceLine, parsed: Required<Passage>, page: PageState): void {
  rewritingsOf(page).set(passageKey(written, place), parsed);
}

function passageKey(text: string, start: SourceLine): string {
  return `${text.trimEnd().length}:${keyOf(start)}`;
}

/** A fenced block that no line of `code` can close. */
export function fenced(code: string, info: string): string {
  let length = 3;
  for (const [ticks] of code.matchAll(/`{3,}/g)) length = Math.max(length, ticks.length + 1);
  return `${'`'.repeat(length)}${info}\n${code}\n${'`'.repeat(length)}`;
}

/**
 * The page's file with its includes, variables and components expanded, and without the text that the page hides.
 * Undefined if that is the file as it is. Call it after parsing.
 * `markdown` is the end of `text`, `prepared` is what the dialect made of that, and `line` is where it starts.
 */
export function wholeMarkdown(
  { text, markdown, prepared, line }: { text: string; markdown: string; prepared: string; line: number },
  page: PageState,
): MarkdownCopy | undefined {
  if (page.diagnostics.some(({ code }) => code === 'include-cycle' || code === 'include-limit')) return undefined;
  const expanded = expandPassage({ text: prepared, start: { file: page.file, line } }, page, []);
  const whole = fillForCopy(withoutHiddenText(withoutLaterMarks(expanded, page), page), page);
  if (whole === markdown) return undefined;
  const isPlain = !page.options.dialect && page.mdx === 'none' && expanded === markdown && hidesOnlyComments(page);
  return { text: text.slice(0, text.length - markdown.length) + whole, isCopiedAsWritten: isPlain };
}

/** `chain` holds the directives that led here. */
function expandPassage(written: Passage, page: PageState, chain: Expansion[]): string {
  if (!written.start) return markVariables(written.text, page);
  const parsed = rewritingsOf(page).get(passageKey(written.text, written.start));
  // An included part is parsed with a line break added.
  const source = parsed ? parsed.text.replace(/\n$/, written.text.endsWith('\n') ? '\n' : '') : written.text;
  const start = parsed?.start ?? written.start;
  const expansions = expansionsOf(page);
  if (expansions.size === 0 || chain.length > LIMITS.includeDepth) return source;

  const lines = source.split('\n');
  const result: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index] ?? '';
    for (const expansion of expansions.get(keyOf(below(start, index)))?.values() ?? []) {
      if (chain.includes(expansion) || !line.includes(expansion.written)) continue;
      const passages = expansion.passages.map((passage) => expandPassage(passage, page, [...chain, expansion]));
      line = splice(line, expansion.written, passages.join('\n'));
      index += expansion.moreLines ?? 0;
    }
    result.push(line);
  }
  return result.join('\n');
}

/** Keeps every line of `replacement` inside the quotes and list items that hold the directive. */
function splice(line: string, written: string, replacement: string): string {
  const before = line.slice(0, line.indexOf(written));
  const margin = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])[ \t])*$/.test(before) ? before.replace(/[^\t>]/g, ' ') : '';
  const indented = replacement.replace(/\n(?=(.)?)/g, (_, next?: string) => `\n${next ? margin : margin.trimEnd()}`);
  return line.replaceAll(written, () => indented);
}
