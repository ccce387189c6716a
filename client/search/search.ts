// A site's `_zeropress/search.js`.
import { limitOf, type SearchAnswer, type SearchOptions } from './api.js';
import { gatherEvidence, wholeMatches } from './evidence.js';
import { Lexicon } from './lexicon.js';
import { lookUp } from './look-up.js';
import { rankPages, scoreOf } from './rank.js';
import { changesTo, isOffTopic } from './relevance.js';
import { reread } from './reread.js';
import { resultData } from './result.js';
import { openIndex, type SearchIndex } from './search-index.js';

const LONGEST_QUERY = 300;

/** Fetches what every query needs. */
export async function preload(options?: Pick<SearchOptions, 'scope'>): Promise<void> {
  await openIndex(options?.scope);
}

export async function search(input: string, options?: SearchOptions): Promise<SearchAnswer> {
  const query = String(input ?? '')
    .trim()
    .slice(0, LONGEST_QUERY)
    .normalize();
  const index = query ? await openIndex(options?.scope) : undefined;
  if (!index) return { results: [] };
  try {
    return await find(query, limitOf(options), index);
  } catch (failure) {
    // A file is gone if the site was published again while this page was open.
    const current = await openIndex(options?.scope);
    if (!current || current === index) throw failure;
    return find(query, limitOf(options), current);
  }
}

async function find(query: string, limit: number, index: SearchIndex): Promise<SearchAnswer> {
  const lexicon = new Lexicon(index);
  const words = await lookUp(query, lexicon);
  const evidence = gatherEvidence(words, lexicon);
  const whole = wholeMatches(query, lexicon);
  if (whole.size === 0 && isOffTopic(words, evidence, index)) return { results: [] };
  const ranked = rankPages(evidence, whole, index);
  const pages = await reread(ranked, query, words, index);
  const results = pages.slice(0, limit).map((page, position) => ({
    id: `${index.scope}-${page.number}`,
    score: scoreOf(page),
    data: () => resultData(page, position, words, index),
  }));
  return { results, ...(results.length > 0 && changesTo(words, evidence)) };
}
