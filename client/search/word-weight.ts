import type { Hit, PageHit } from './evidence.js';
import type { QueryWord } from './query-word.js';
import type { SearchIndex } from './search-index.js';
import { sum } from './arithmetic.js';

/** What a minor word weighs, against another word that is as rare. */
const MINOR_WEIGHT = 0.05;
/** A word on few pages is judged as if two more pages of this topicality had it. */
const USUAL_TOPICALITY = 0.3;
const TOPICALITY_POWER = 0.75;

interface Occurrences {
  hits: Map<number, Hit>;
  pages: Map<number, PageHit>;
  /** If the index keeps only the best passages of the word: how many there were. */
  total: number;
}

/** How much a word says about which page is meant. */
export function weightOf(word: QueryWord, { hits, pages, total }: Occurrences, index: SearchIndex): number {
  if (hits.size === 0) return 0;
  const onPages = [...pages.values()];
  const closest = onPages.reduce((most, page) => Math.max(most, page.likeness), 0);
  // A distant form does not make the word itself common.
  const countOf = (found: { likeness: number }[]): number =>
    Math.max(1, total / hits.size) * sum(found, ({ likeness }) => (likeness / closest) ** 2);
  const rarity =
    rarityOf(countOf([...hits.values()]), index.pageStarts.at(-1) ?? 0) +
    rarityOf(countOf(onPages), index.manifest.pages.length);
  const weight = rarity * topicality(onPages) ** TOPICALITY_POWER * closest * word.share;
  return word.isMinor ? MINOR_WEIGHT * weight : weight;
}

function rarityOf(found: number, among: number): number {
  return Math.log((among + 1) / (Math.min(found, among) + 0.5));
}

/**
 * From 0 to 1: the share of its pages that are about the word. A subject is repeated and gets headings, while a word
 * like "instead" is dropped once here and once there. This holds in any language.
 */
function topicality(pages: PageHit[]): number {
  const about = sum(pages, ({ count, headings }) => Math.min(1, headings + Math.max(0, count - 1) / 4));
  return (about + 2 * USUAL_TOPICALITY) / (sum(pages, (page) => page.likeness) + 2);
}
