import type { Evidence } from './evidence.js';
import type { SearchIndex } from './search-index.js';

/** What a word is worth in each place, if it is the whole query. */
const WORTH = { title: 8, heading: 4.5, keyword: 2, body: 1.5, pageTitle: 1.8, elsewhere: 0.1 };
const PHRASE_WORTH = 2;
/** For a page with many matching passages, at most. */
const BREADTH_WORTH = 1.2;
const EXACT_TITLE_WORTH = 100;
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

/** `titled` holds the first passages of the pages whose title is the query. */
export function rankPages(evidence: Evidence[], titled: Set<number>, index: SearchIndex): RankedPage[] {
  const byPage = new Map<number, number[]>();
  for (const passage of new Set([...titled, ...evidence.flatMap(({ hits }) => [...hits.keys()])])) {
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
        return { number: passage, score: titled.has(passage) ? score + EXACT_TITLE_WORTH : score };
      });
      const breadth = sum(scored, ({ score }) => score ** 2);
      return { number, passages: scored, bonus: (BREADTH_WORTH * breadth) / (breadth + 40) };
    });
  return sortPages(ranked);
}

function passageScore(evidence: Evidence[], passage: number, opening: number, onPage: boolean[]): number {
  const hits = evidence.map((word) => word.hits.get(passage));
  const inHeading = sum(hits, (hit) => (hit?.heading ? 1 : 0));
  // The title is the context of every section: "reply send" means the section "Send" of the page "Reply".
  const titled = evidence.map((word) =>
    passage === opening || hits.length === 1 ? 0 : (word.hits.get(opening)?.heading ?? 0),
  );
  const named = sum(hits, (hit, at) => (hit?.heading || titled[at] ? 1 : 0)) / hits.length;
  const headingWorth = passage === opening ? WORTH.title : WORTH.heading;
  let score = 0;
  let present = 0;
  evidence.forEach(({ weight, isComplete, isBridge }, at) => {
    const hit = hits[at];
    const inTitle = titled[at] ?? 0;
    let worth = Math.max(
      (inHeading > 0 && named === 1 ? WORTH.heading : WORTH.pageTitle) * inTitle,
      onPage[at] ? WORTH.elsewhere : 0,
    );
    if (hit?.heading) {
      // A heading counts for more the more of it the query is, and the more of the query it has.
      const fit = Math.min(1, inHeading / hit.headingLength);
      worth = Math.max(worth, headingWorth * hit.heading * (0.5 + 0.5 * fit) * (0.5 + 0.5 * named));
    }
    if (hit) worth = Math.max(worth, WORTH.keyword * hit.keyword) + WORTH.body * hit.body * (worth > 1 ? 0.4 : 1);
    if (hit || inTitle > 0) present += weight;
    else if (!isComplete || isBridge) present += weight / 2;
    score += weight * worth;
  });

  const links = sum(hits, (hit, at) => (hit?.leadsOn && (hits[at + 1] || !evidence[at + 1]?.isComplete) ? 1 : 0));
  const phrase = links === 0 ? 0 : (links / (hits.length - 1)) ** 1.5;
  return (score + PHRASE_WORTH * phrase) * present ** 2;
}

function sum<T>(items: T[], valueOf: (item: T, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}
