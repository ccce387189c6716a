import { escapeHtml } from '../../src/core/escape.js';
import { isUnspaced } from '../../src/search/words.js';
import { findMarks, type Mark } from './marks.js';
import type { QueryWord } from './query-word.js';

/** In characters. An ideograph says about twice as much as a letter, and is twice as wide. */
const LENGTH = { spaced: 170, unspaced: 90 };

/** A section opens with what it is about, so a later stretch must match clearly better. */
const LEAST_GAIN = 0.15;

export interface Excerpt {
  html: string;
  plain: string;
}

/** The stretch of a text that answers the query best. */
export function excerptOf(text: string, words: QueryWord[]): Excerpt {
  const marks = withoutStrayMinorWords(findMarks(text, words), words);
  const length = words.some((word) => isUnspaced(word.term)) ? LENGTH.unspaced : LENGTH.spaced;
  const lead = Math.floor(length / 5);
  const anchor = bestAnchor(marks, length - lead);
  const start = startBefore(text, anchor, Math.max(lead, length - (text.length - anchor)));
  const end = endBefore(text, start + length);

  let html = '';
  let reached = start;
  for (const mark of merge(marks, text)) {
    if (mark.end <= start || mark.start >= end) continue;
    const from = Math.max(mark.start, start);
    const to = Math.min(mark.end, end);
    html += `${escapeHtml(text.slice(reached, from))}<mark>${escapeHtml(text.slice(from, to))}</mark>`;
    reached = to;
  }
  html += escapeHtml(text.slice(reached, end));
  const before = start > 0 ? '…' : '';
  const after = end < text.length ? '…' : '';
  return { html: before + html + after, plain: before + text.slice(start, end) + after };
}

/** "the" is marked inside a phrase, not wherever it stands. */
function withoutStrayMinorWords(marks: Mark[], words: QueryWord[]): Mark[] {
  const minor = new Set(words.filter((word) => word.isMinor).map((word) => word.term));
  const phrases: Mark[][] = [];
  marks.forEach((mark, at) => {
    const before = marks[at - 1];
    if (before && mark.start - before.end <= 1) phrases.at(-1)?.push(mark);
    else phrases.push([mark]);
  });
  const isMajor = (mark: Mark): boolean => !minor.has(mark.term);
  if (words.every((word) => word.isMinor)) return marks;
  return phrases.flatMap((phrase) => phrase.slice(phrase.findIndex(isMajor), phrase.findLastIndex(isMajor) + 1));
}

/** The start of the mark that has the most of the query soon after it. */
function bestAnchor(marks: Mark[], reach: number): number {
  let anchor = 0;
  let best = 0;
  marks.forEach(({ start }, first) => {
    const strengths = new Map<string, number>();
    for (const mark of marks.slice(first, first + 40)) {
      if (mark.end > start + reach && strengths.size > 0) break;
      const strength = mark.strength * (1 - (0.3 * (mark.start - start)) / reach);
      strengths.set(mark.term, Math.max(strengths.get(mark.term) ?? 0, strength));
    }
    const score = [...strengths.values()].reduce((total, strength) => total + strength);
    if (score > best + LEAST_GAIN) [anchor, best] = [start, score];
  });
  return anchor;
}

/** The start of a sentence, else of a word, within `lead` characters before the anchor. */
function startBefore(text: string, anchor: number, lead: number): number {
  const from = anchor - lead;
  if (from <= 0) return 0;
  const before = text.slice(from, anchor);
  const boundary = /[.!?] |[。！？]/.exec(before) ?? /[ ，、]/.exec(before);
  return boundary ? from + boundary.index + boundary[0].length : wholeCharacter(text, from);
}

function endBefore(text: string, limit: number): number {
  if (limit >= text.length) return text.length;
  const space = text.lastIndexOf(' ', limit);
  return space > limit - 20 ? space : wholeCharacter(text, limit);
}

function wholeCharacter(text: string, at: number): number {
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
}

/** Joins marks that overlap, or that only a space or a connector parts. */
function merge(marks: Mark[], text: string): Mark[] {
  const merged: Mark[] = [];
  for (const mark of [...marks].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && /^[ _.-]?$/.test(text.slice(last.end, mark.start))) last.end = Math.max(last.end, mark.end);
    else merged.push({ ...mark });
  }
  return merged;
}
