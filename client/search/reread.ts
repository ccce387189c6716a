import { phraseOf } from '../../src/search/terms.js';
import { MOST_SUB_RESULTS } from './api.js';
import { findMarks } from './marks.js';
import type { QueryWord } from './query-word.js';
import { sortPages, type RankedPage } from './rank.js';
import type { PassageText, SearchIndex } from './search-index.js';

const MOST_PASSAGES = 3;
const WORTH = { wholeHeading: 0.6, literal: 0.3, punctuated: 0.6, nearness: 0.2 };

/**
 * Refines the best passages by their text, which their excerpts need anyway. The postings know neither
 * punctuation nor distances: they cannot tell `--no-color` from "no color".
 */
export async function reread(
  pages: RankedPage[],
  query: string,
  words: QueryWord[],
  index: SearchIndex,
): Promise<RankedPage[]> {
  const best = pages
    .slice(0, MOST_PASSAGES)
    .flatMap(({ passages, bonus }) =>
      passages.slice(0, MOST_SUB_RESULTS).map((passage) => ({ passage, score: passage.score + bonus })),
    )
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_PASSAGES);
  const phrase = phraseOf(query.replace(/^\s*["“](.+)["”]\s*$/, '$1'));
  await Promise.all(
    best.map(async ({ passage }) => {
      const text = await index.passage(passage.number);
      const isOpening = index.pageStarts[index.pageOf(passage.number)] === passage.number;
      passage.score += textScore(isOpening ? { ...text, heading: text.page.title } : text, phrase, words);
    }),
  );
  return sortPages(pages);
}

function textScore({ heading, text }: PassageText, phrase: string, words: QueryWord[]): number {
  const whole = `${heading} ${text}`;
  let score = phraseOf(heading) === phrase ? WORTH.wholeHeading : 0;
  const isPunctuated = /[^\p{L}\p{N}\p{M} ]/u.test(phrase);
  if ((isPunctuated || words.length > 1) && phraseOf(whole).includes(phrase)) {
    score += isPunctuated ? WORTH.punctuated : WORTH.literal;
  }
  return words.length > 1 ? score + WORTH.nearness * nearness(whole, words) : score;
}

/** 1 if the words that matter stand side by side, 0 if one is missing. */
function nearness(text: string, words: QueryWord[]): number {
  const needed = words.some((word) => !word.isMinor) ? words.filter((word) => !word.isMinor) : words;
  const terms = new Set(needed.map((word) => word.term));
  const lastSeen = new Map<string, number>();
  let shortest = Infinity;
  for (const { term, start } of findMarks(text, needed)) {
    lastSeen.set(term, start);
    if (lastSeen.size === terms.size) shortest = Math.min(shortest, start - Math.min(...lastSeen.values()));
  }
  return 1 / (1 + shortest / (30 * terms.size));
}
