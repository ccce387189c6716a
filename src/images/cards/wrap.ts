/** The width of a text, in ems. */
export type Measure = (text: string) => number;

/** A font size, and the most lines that there is room for at it. */
export type Fit = [size: number, lines: number];

export interface Block {
  size: number;
  lines: string[];
}

/** Not every font has the character for it. */
const ELLIPSIS = '...';
const WORDS = new Intl.Segmenter('en', { granularity: 'word' });
const CHARACTERS = new Intl.Segmenter('en', { granularity: 'grapheme' });
/** Scripts that put no spaces between their words. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}，：；！？]/u;
const STARTS_NO_LINE = /^[\s\p{Pe}\p{Pf}\p{Po}\p{Pd}ー]/u;
const ENDS_NO_LINE = /[\p{Ps}\p{Pi}]$/u;

/** The text at the first size that it fits, in lines of even length. If it fits at none, its end is cut. */
export function fitText(text: string, width: number, fits: [Fit, ...Fit[]], measure: Measure): Block {
  const words = wordsOf(text);
  for (const [size, most] of fits) {
    const room = width / size;
    if (words.some((word) => measure(word.trimEnd()) > room)) continue;
    const lines = wrap(words, room, measure);
    if (lines.length <= most) return { size, lines: evenOut(words, lines, room, measure) };
  }
  const [size, most] = fits.at(-1) ?? fits[0];
  const room = width / size;
  const splitLong = (split: (word: string) => string[]) => (word: string) =>
    measure(word.trimEnd()) > room ? split(word) : word;
  // A name from code breaks best between its parts.
  const pieces = words.flatMap(splitLong((word) => word.split(/(?<=[_.:])(?=\w)/))).flatMap(splitLong(charactersOf));
  const lines = wrap(pieces, room, measure);
  if (lines.length <= most) return { size, lines };
  return { size, lines: [...lines.slice(0, most - 1), withEllipsis(lines[most - 1] ?? '', room, measure)] };
}

/** The pieces between which a line may break, each with the spaces after it. */
function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const { segment } of WORDS.segment(text)) {
    const last = words.at(-1);
    if (last === undefined || mayBreak(last, segment)) words.push(segment);
    else words[words.length - 1] = last + segment;
  }
  return words;
}

function mayBreak(before: string, after: string): boolean {
  if (before.endsWith(' ')) return !after.startsWith(' ');
  if (STARTS_NO_LINE.test(after) || ENDS_NO_LINE.test(before)) return false;
  return /\p{L}[-/–—]$/u.test(before) || UNSPACED.test(before.slice(-1) + after.slice(0, 2));
}

function charactersOf(text: string): string[] {
  return Array.from(CHARACTERS.segment(text), ({ segment }) => segment);
}

function wrap(words: string[], room: number, measure: Measure): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last === undefined || measure((last + word).trimEnd()) > room) lines.push(word);
    else lines[lines.length - 1] = last + word;
  }
  return lines.map((line) => line.trim());
}

/** Narrows the lines for as long as they stay as few, so that no word is left alone on the last. */
function evenOut(words: string[], lines: string[], room: number, measure: Measure): string[] {
  let best = lines;
  for (let narrower = room - 1; best.length > 1 && narrower > room / 2; narrower -= 0.5) {
    const candidate = wrap(words, narrower, measure);
    if (candidate.length > lines.length) break;
    best = candidate;
  }
  return best;
}

function withEllipsis(line: string, room: number, measure: Measure): string {
  const characters = charactersOf(line);
  while (characters.length > 0 && measure(characters.join('') + ELLIPSIS) > room) characters.pop();
  return characters.join('').replace(/[\s,;:.]+$/, '') + ELLIPSIS;
}
