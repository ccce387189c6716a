import { nameKey, PASSAGE_KIND, signOf, titleKey } from '../../src/search/format.js';
import type { Lexicon } from './lexicon.js';
import { decodePostings, type Posting } from './postings.js';
import { LIKENESS, type QueryWord } from './query-word.js';
import { sum } from './arithmetic.js';
import { weightOf } from './word-weight.js';

/** What a word counts for in a list of links or a release note. */
const ASIDE_WORTH = 0.3;

/** How one word of the query occurs in one passage. */
export interface Hit {
  /** One of `PASSAGE_KIND`. */
  kind: number;
  /** Occurrences in the text. One of another form counts for less than 1. */
  count: number;
  /** The likeness of the closest form: anywhere in the passage, among the page's keywords, and in the heading. */
  likeness: number;
  keyword: number;
  heading: number;
  headingLength: number;
  /** Whether the query's next word seems to follow. */
  leadsOn: boolean;
}

/** The same for a page. */
export interface PageHit {
  count: number;
  likeness: number;
  /** How many of its headings have the word, the title included. */
  headings: number;
}

export interface Evidence {
  hits: Map<number, Hit>;
  pages: Map<number, PageHit>;
  /** The weights of a query add up to 1. A word that the site does not have weighs nothing. */
  weight: number;
  isMinor: boolean;
  /** The site's term that answers the word best, and its likeness. They are empty and 0 if there is no such term. */
  closestTerm: string;
  closest: number;
  /** False for a word so common, or a prefix so short, that only some of its passages are known. */
  isComplete: boolean;
}

/** The passages that the whole query names. A loose title differs from the query in spaces or punctuation. */
export type WholeMatches = Map<number, 'title' | 'name' | 'looseTitle'>;

export function gatherEvidence(words: QueryWord[], lexicon: Lexicon): Evidence[] {
  const all = words.map((word, index) => evidenceOf(word, words[index + 1], lexicon));
  const total = sum(all, ({ weight }) => weight) || 1;
  return all.map((evidence) => ({ ...evidence, weight: evidence.weight / total }));
}

/** How much of a word's weight a text has, whose closest form of it has this likeness. */
export function coveredWeight(
  { weight, isComplete }: Pick<Evidence, 'weight' | 'isComplete'>,
  likeness: number,
): number {
  // What was not read may be there.
  if (likeness === 0) return isComplete ? 0 : weight / 2;
  return weight * Math.min(1, likeness / LIKENESS.stem);
}

export function wholeMatches(query: string, lexicon: Lexicon): WholeMatches {
  const postingsOf = (term: string): Posting[] =>
    decodePostings(lexicon.entriesNear(term).find((entry) => entry.term === term)?.postings ?? '');
  const { term, sign } = titleKey(query);
  const matches: WholeMatches = new Map(postingsOf(nameKey(query)).map(({ passage }) => [passage, 'name']));
  for (const { passage, signs } of postingsOf(term)) {
    matches.set(passage, signs.includes(sign) ? 'title' : (matches.get(passage) ?? 'looseTitle'));
  }
  return matches;
}

function evidenceOf(word: QueryWord, next: QueryWord | undefined, lexicon: Lexicon): Evidence {
  const nextSigns = next ? [next.term, ...next.corrections].map(signOf) : [];
  const hits = new Map<number, Hit>();
  const matches = lexicon.matches(word);
  for (const { postings, likeness } of matches) {
    for (const { passage, kind, inBody, isKeyword, headingLength, signs } of decodePostings(postings)) {
      const hit = hits.get(passage) ?? emptyHit(kind);
      const worth = kind === PASSAGE_KIND.aside ? ASIDE_WORTH * likeness : likeness;
      hit.count += worth * inBody;
      hit.likeness = Math.max(hit.likeness, worth);
      if (isKeyword) hit.keyword = Math.max(hit.keyword, likeness);
      if (headingLength > 0) [hit.heading, hit.headingLength] = [Math.max(hit.heading, likeness), headingLength];
      hit.leadsOn ||= signs.some((sign) => nextSigns.includes(sign));
      hits.set(passage, hit);
    }
  }

  const pages = new Map<number, PageHit>();
  for (const [passage, { count, likeness, heading }] of hits) {
    const page = lexicon.index.pageOf(passage);
    const before = pages.get(page) ?? { count: 0, likeness: 0, headings: 0 };
    pages.set(page, {
      count: before.count + count,
      likeness: Math.max(before.likeness, likeness),
      headings: before.headings + heading,
    });
  }
  const total = Math.max(0, ...matches.map((match) => match.total ?? 0));
  const weight = weightOf(word, { hits, pages, total }, lexicon.index);
  // Of two terms that are as alike, the more common one is the more likely to be meant.
  const [best] = matches.sort((a, b) => b.likeness - a.likeness || b.postings.length - a.postings.length);
  return {
    hits,
    pages,
    weight,
    isMinor: word.isMinor,
    closestTerm: best?.term ?? '',
    closest: best?.likeness ?? 0,
    isComplete: lexicon.knowsAll(word) && total === 0,
  };
}

function emptyHit(kind: number): Hit {
  return { kind, count: 0, likeness: 0, keyword: 0, heading: 0, headingLength: 0, leadsOn: false };
}
