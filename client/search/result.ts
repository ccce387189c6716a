import { MOST_SUB_RESULTS, type ResultData } from './api.js';
import { excerptOf } from './excerpt.js';
import type { QueryWord } from './query-word.js';
import type { RankedPage } from './rank.js';
import type { PassageText, SearchIndex } from './search-index.js';

/** Only so many results may fetch more than one shard of text. The others show the sections that theirs holds. */
const DETAILED_RESULTS = 1;
/** The same in bytes, for a site whose shards are large. */
const DETAIL_SIZE = 40_000;
/** A section is worth showing if it scores this share of the page's best, or this much. */
const LEAST_SCORE = { share: 0.3, anyway: 0.4 };

export async function resultData(
  ranked: RankedPage,
  position: number,
  words: QueryWord[],
  index: SearchIndex,
): Promise<ResultData> {
  const [best = { number: 0, score: 0 }, ...rest] = ranked.passages;
  const least = Math.min(LEAST_SCORE.share * best.score, LEAST_SCORE.anyway);
  const isDetailed = position < Math.min(DETAILED_RESULTS, DETAIL_SIZE / index.manifest.text.usualSize);
  const isAtHand = (passage: number): boolean => index.textShardOf(passage) === index.textShardOf(best.number);
  const others = rest
    .filter(({ number, score }) => score >= least && (isDetailed || isAtHand(number)))
    .slice(0, MOST_SUB_RESULTS - 1);
  const [first, ...more] = await Promise.all([
    index.passage(best.number),
    ...others.map(({ number }) => index.passage(number)),
  ]);

  const { page } = first;
  const excerpt = excerptOf(first.text || (await textAfter(best.number, isDetailed ? 1 : 0, index)), words);
  const sections = more
    .filter((passage, at) => [first, ...more].findIndex((other) => other.fragment === passage.fragment) === at + 1)
    .map((passage) => ({ passage, excerpt: excerptOf(passage.text, words) }));
  return {
    url: urlOf(first),
    excerpt: excerpt.html,
    plain_excerpt: excerpt.plain,
    meta: {
      title: page.title,
      ...(page.trail && { trail: [...page.trail] }),
      type: page.type ?? 'page',
      published_at_iso: page.publishedAt ?? '',
      updated_at_iso: page.updatedAt ?? '',
      categories: [...(page.categories ?? [])],
      tags: [...(page.tags ?? [])],
    },
    sub_results: [{ passage: first, excerpt }, ...sections].map((section) => ({
      title: section.passage.heading || page.title,
      url: urlOf(section.passage),
      excerpt: section.excerpt.html,
    })),
  };
}

function urlOf({ page, fragment }: PassageText): string {
  return fragment ? `${page.url}#${fragment}` : page.url;
}

/** For a heading that another heading follows at once: the first text below it. */
async function textAfter(passage: number, moreShards: number, index: SearchIndex): Promise<string> {
  const page = index.pageOf(passage);
  const lastShard = index.textShardOf(passage) + moreShards;
  for (let next = passage + 1; index.pageOf(next) === page && index.textShardOf(next) <= lastShard; next++) {
    const { text } = await index.passage(next);
    if (text) return text;
  }
  return '';
}
