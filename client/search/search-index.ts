import {
  FORMAT,
  shardPath,
  SHARDS_A_HASH,
  USUAL_STANDING,
  type Catalog,
  type FileKind,
  type Manifest,
  type StoredPage,
  type TermShard,
  type TextShard,
} from '../../src/search/format.js';
import { CATALOG, loadJson } from './files.js';
import { minorTerms } from './minor-words.js';
import type { Language } from './query-word.js';
import { scopeOf } from './scope.js';
import { sum } from './arithmetic.js';

export interface PassageText {
  page: StoredPage;
  fragment: string;
  heading: string;
  text: string;
}

const opened = new WeakMap<Manifest, SearchIndex>();

/** Undefined for a site with no pages. */
export async function openIndex(path: string | undefined): Promise<SearchIndex | undefined> {
  const { format, scopes } = await loadJson<Catalog>(CATALOG, 'no-cache');
  if (format !== FORMAT) throw new Error('The search index is of another version. Reload the page.');
  const prefixes = scopes.map((scope) => scope.prefix);
  const number = scopeOf(prefixes, path);
  const scope = scopes[number];
  if (!scope) return undefined;
  const manifest = await loadJson<Manifest>(shardPath(number, 'index', 0, scope.hash));
  const index = opened.get(manifest) ?? new SearchIndex(number, manifest);
  opened.set(manifest, index);
  return index;
}

/** The files of one scope. */
export class SearchIndex {
  /** The first passage of each page, then the number of passages. */
  readonly pageStarts: number[];
  readonly language: Language;
  private readonly textStarts: number[];
  private readonly usualLength: number;

  constructor(
    readonly scope: number,
    readonly manifest: Manifest,
  ) {
    this.pageStarts = runningTotals(manifest.pages);
    this.textStarts = runningTotals(manifest.text.passages);
    this.language = { isEnglish: /^en\b/i.test(manifest.language), minorTerms: minorTerms(manifest.language) };
    this.usualLength = sum(manifest.lengths, (length) => length) / manifest.lengths.length;
  }

  /** 1 for a page of the usual length. */
  relativeLength(page: number): number {
    return 2 ** ((this.manifest.lengths[page] ?? 0) - this.usualLength);
  }

  /** 1 for a page that no other links to. */
  standing(page: number): number {
    return (this.manifest.standings[page] ?? USUAL_STANDING) / USUAL_STANDING;
  }

  pageOf(passage: number): number {
    return lastAtMost(this.pageStarts, passage);
  }

  textShardOf(passage: number): number {
    return lastAtMost(this.textStarts, passage);
  }

  termShardOf(term: string): number {
    return lastAtMost(this.manifest.terms.starts, term);
  }

  terms(shard: number): Promise<TermShard> {
    return this.load('terms', shard, this.manifest.terms.hashes);
  }

  async spellings(shard: number): Promise<string[]> {
    return (await this.load<string>('spelling', shard, this.manifest.spelling.hashes)).split(' ');
  }

  async passage(number: number): Promise<PassageText> {
    const shard = this.textShardOf(number);
    let current = this.textStarts[shard] ?? 0;
    let page: StoredPage | undefined;
    for (const entry of await this.load<TextShard>('text', shard, this.manifest.text.hashes)) {
      if (!Array.isArray(entry)) page = entry;
      else if (page && current++ === number) return { page, fragment: entry[0], heading: entry[1], text: entry[2] };
    }
    throw new Error('The search index is damaged.');
  }

  private load<T>(kind: FileKind, shard: number, hashes: string[]): Promise<T> {
    return loadJson(shardPath(this.scope, kind, shard, hashes[Math.floor(shard / SHARDS_A_HASH)] ?? ''));
  }
}

function runningTotals(counts: number[]): number[] {
  let total = 0;
  return [0, ...counts.map((count) => (total += count))];
}

function lastAtMost<T extends string | number>(sorted: T[], value: T): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? value) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
