import type { Evidence, WholeMatches } from './evidence.js';
import { coverageOf, pageScore } from './page-score.js';
import { passageScore } from './passage-score.js';
import type { SearchIndex } from './search-index.js';

const WHOLE_WORTH = { title: 100, name: 50, looseTitle: 20, none: 0 };
/** A page must have this much of the query's weight, against the page that has the most. */
const LEAST_COVERAGE = 0.3;

export interface RankedPassage {
  number: number;
  score: number;
}

export interface RankedPage {
  number: number;
  /** Best first. */
  passages: RankedPassage[];
  /** What the page adds to its best passage. */
  bonus: number;
}

export function scoreOf(page: RankedPage): number {
  return page.bonus + (page.passages[0]?.score ?? 0);
}

export function sortPages(pages: RankedPage[]): RankedPage[] {
  for (const page of pages) page.passages.sort((a, b) => b.score - a.score || a.number - b.number);
  return pages.sort((a, b) => scoreOf(b) - scoreOf(a) || a.number - b.number);
}

export function rankPages(evidence: Evidence[], whole: WholeMatches, index: SearchIndex): RankedPage[] {
  // Alone, "how" and "the" answer nothing.
  const major = evidence.filter((word) => !word.isMinor);
  const byPage = new Map<number, number[]>();
  for (const passage of new Set([...whole.keys(), ...major.flatMap(({ hits }) => [...hits.keys()])])) {
    const page = index.pageOf(passage);
    if (!byPage.get(page)?.push(passage)) byPage.set(page, [passage]);
  }

  const candidates = [...byPage].map(([number, passages]) => {
    const opening = index.pageStarts[number] ?? 0;
    const isNamed = passages.some((passage) => whole.has(passage));
    return { number, passages, opening, coverage: isNamed ? 1 : coverageOf(evidence, number) };
  });
  const best = candidates.reduce((most, page) => Math.max(most, page.coverage), 0);
  const strictness = strictnessOf(evidence);

  const ranked = candidates
    .filter((page) => page.coverage >= LEAST_COVERAGE * best)
    .map(({ number, passages, opening, coverage }): RankedPage => {
      const share = coverage ** strictness * index.standing(number);
      const scored = passages.map((passage) => ({
        number: passage,
        score: share * passageScore(evidence, passage, opening) + WHOLE_WORTH[whole.get(passage) ?? 'none'],
      }));
      return { number, passages: scored, bonus: share * pageScore(evidence, number, index) };
    });
  return sortPages(ranked);
}

/** What a missing word costs. Of two words the reader means both, while a sentence is sure to have incidental ones. */
function strictnessOf(evidence: Evidence[]): number {
  return Math.max(0.5, 2 / evidence.length);
}
