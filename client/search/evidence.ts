import { signOf, titleKey } from '../../src/search/format.js';
import type { Lexicon } from './lexicon.js';
import { decodePostings } from './postings.js';
import type { QueryWord } from './query.js';

/** What a stop word weighs, against another word that is as rare. */
const MINOR_WEIGHT = 0.2;

/** How one word of the query occurs in one passage. Each number but the length is from 0 to 1. */
export interface Hit {
  body: number;
  keyword: number;
  heading: number;
  headingLength: number;
  /** Whether the query's next word seems to follow. */
  leadsOn: boolean;
}

export interface Evidence {
  hits: Map<number, Hit>;
  /** Rare words weigh more. The weights of a query add up to 1. */
  weight: number;
  /** False for a word so common, or a prefix so short, that only some of its passages are known. */
  isComplete: boolean;
  isBridge: boolean;
}

export type TitleMatches = Map<number, 'exact' | 'loose'>;

export function gatherEvidence(words: QueryWord[], lexicon: Lexicon): Evidence[] {
  const all = words.map((word, index) => evidenceOf(word, words[index + 1], lexicon));
  // A pair that straddles two words is rare without being telling.
  const weights = all.map(({ weight, isBridge }, at) =>
    isBridge ? Math.min(weight, all[at - 1]?.weight ?? 0, all[at + 1]?.weight ?? 0) : weight,
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return all.map((evidence, at) => ({ ...evidence, weight: (weights[at] ?? 0) / total }));
}

/** The first passages of the pages whose title is the query: to the letter, or but for spaces and punctuation. */
export function titleMatches(query: string, lexicon: Lexicon): TitleMatches {
  const { term, sign } = titleKey(query);
  const postings = decodePostings(lexicon.entriesNear(term).find((entry) => entry.term === term)?.postings ?? '');
  return new Map(postings.map(({ passage, signs }) => [passage, signs.includes(sign) ? 'exact' : 'loose']));
}

function evidenceOf(word: QueryWord, next: QueryWord | undefined, lexicon: Lexicon): Evidence {
  const nextSigns = next ? [next.term, ...next.corrections].map(signOf) : [];
  const hits = new Map<number, Hit>();
  const matches = lexicon.matches(word);
  for (const { postings, likeness } of matches) {
    for (const { passage, inBody, isKeyword, headingLength, signs } of decodePostings(postings)) {
      const hit = hits.get(passage) ?? { body: 0, keyword: 0, heading: 0, headingLength: 0, leadsOn: false };
      hit.body = Math.max(hit.body, (likeness * inBody) / (inBody + 1));
      if (isKeyword) hit.keyword = Math.max(hit.keyword, likeness);
      if (headingLength > 0) [hit.heading, hit.headingLength] = [Math.max(hit.heading, likeness), headingLength];
      hit.leadsOn ||= signs.some((sign) => nextSigns.includes(sign));
      hits.set(passage, hit);
    }
  }

  const isComplete = lexicon.knowsAll(word) && matches.every((match) => match.total === undefined);
  const passages = lexicon.index.pageStarts.at(-1) ?? 0;
  const isUnread = !isComplete && hits.size === 0;
  const found = matches.reduce((most, match) => Math.max(most, match.total ?? 0), isUnread ? passages : hits.size);
  const rarity = Math.log(1 + (passages + 1) / (found + 0.5));
  return { hits, isComplete, isBridge: word.isBridge, weight: word.isMinor ? MINOR_WEIGHT * rarity : rarity };
}
