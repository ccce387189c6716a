import { saturate, sum } from './arithmetic.js';
import { coveredWeight, type Evidence } from './evidence.js';
import type { SearchIndex } from './search-index.js';

/** What a word is worth in each place, on the scale of a passage's score. */
const PAGE_WORTH = { text: 1.6, title: 1.4, keyword: 0.5 };
/** How many uses give half the worth of the text, on a page of the usual length. */
const HALF_COUNT = 7;
const USES_A_HEADING = 3;
/** A page twice as long needs nearly twice the uses. */
const LENGTH_POWER = 0.85;

/** The share of the query's weight that a page has anywhere. */
export function coverageOf(evidence: Evidence[], page: number): number {
  return sum(evidence, (word) => coveredWeight(word, word.pages.get(page)?.likeness ?? 0));
}

/** How much the page as a whole is about the query. */
export function pageScore(evidence: Evidence[], page: number, index: SearchIndex): number {
  const halfCount = HALF_COUNT * index.relativeLength(page) ** LENGTH_POWER;
  const opening = index.pageStarts[page] ?? 0;
  return sum(evidence, ({ weight, pages, hits }) => {
    const { count = 0, headings = 0, likeness = 0 } = pages.get(page) ?? {};
    const { heading = 0, keyword = 0 } = hits.get(opening) ?? {};
    const inText = PAGE_WORTH.text * saturate(count + USES_A_HEADING * headings, halfCount, likeness);
    return weight * (inText + Math.max(PAGE_WORTH.title * heading, PAGE_WORTH.keyword * keyword));
  });
}
