import type { Evidence, TitleMatches } from './evidence.js';
import { passageScore } from './passage-score.js';
import type { SearchIndex } from './search-index.js';
import { sum } from './sum.js';

/** For a page with many matching passages, at most. */
const BREADTH_WORTH = 1.2;
const WHOLE_TITLE_WORTH = { exact: 100, loose: 20, none: 0 };
/** The share of the query's weight that a page must have, if some page has every word and if none has. */
const LEAST_COVERAGE = { besideFull: 0.8, alone: 0.6 };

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

export function rankPages(evidence: Evidence[], titled: TitleMatches, index: SearchIndex): RankedPage[] {
  const byPage = new Map<number, number[]>();
  for (const passage of new Set([...titled.keys(), ...evidence.flatMap(({ hits }) => [...hits.keys()])])) {
    const page = index.pageOf(passage);
    if (!byPage.get(page)?.push(passage)) byPage.set(page, [passage]);
  }

  const candidates = [...byPage].map(([number, passages]) => {
    const opening = index.pageStarts[number] ?? 0;
    const onPage = evidence.map(({ hits }) => passages.some((passage) => hits.has(passage)));
    const isLacking = (word: Evidence, at: number): boolean =>
      !onPage[at] && word.isComplete && !(word.isBridge && onPage[at - 1] && onPage[at + 1]);
    const lacking = titled.has(opening) ? 0 : sum(evidence, (word, at) => (isLacking(word, at) ? word.weight : 0));
    return { number, passages, opening, onPage, coverage: 1 - lacking };
  });
  const least = candidates.some((page) => page.coverage === 1) ? LEAST_COVERAGE.besideFull : LEAST_COVERAGE.alone;

  const ranked = candidates
    .filter((page) => page.coverage >= least)
    .map(({ number, passages, opening, onPage, coverage }): RankedPage => {
      const scored = passages.map((passage) => {
        const score = passageScore(evidence, passage, opening, onPage) * coverage ** 3;
        return { number: passage, score: score + WHOLE_TITLE_WORTH[titled.get(passage) ?? 'none'] };
      });
      const breadth = sum(scored, ({ score }) => score ** 2);
      return { number, passages: scored, bonus: (BREADTH_WORTH * breadth) / (breadth + 40) };
    });
  return sortPages(ranked);
}
