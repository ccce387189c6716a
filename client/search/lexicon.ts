import { FIELD_SEPARATOR, INNER } from '../../src/search/format.js';
import { likeness, LIKENESS, takesPrefix, type QueryWord } from './query-word.js';
import type { SearchIndex } from './search-index.js';

/** A term inside an identifier counts for this much of the same term as a word. */
const INNER_LIKENESS = 0.7;
/** Of the shards that a prefix spans, a word reads at most this many beside its own. */
const MOST_PREFIX_SHARDS = 3;
/** In shards of the usual size. On a large site most words fill a larger one, and a question needs them all. */
const DEAREST_SHARD = 1.4;

export interface Entry {
  term: string;
  isInner: boolean;
  postings: string;
  /** If only the best postings are kept: how many there were. */
  total?: number;
}

export interface Match extends Entry {
  likeness: number;
}

/** The terms that one query has read. Shards count against its allowance even if cached, so its results are stable. */
export class Lexicon {
  private readonly shards = new Map<number, Entry[]>();
  private spent = 0;

  constructor(readonly index: SearchIndex) {}

  /** Reads the shards in the order given, until the query has spent `allowance` shards of the usual size. */
  async read(shards: number[], allowance: number): Promise<void> {
    const { sizes, usualSize } = this.index.manifest.terms;
    const affordable = [...new Set(shards)].filter((shard) => {
      const size = Math.min(sizes[shard] ?? 0, DEAREST_SHARD * usualSize);
      if (this.shards.has(shard) || this.spent + size > allowance * usualSize) return false;
      this.spent += size;
      // It is taken from now on, also for a read that starts before this one ends.
      this.shards.set(shard, []);
      return true;
    });
    const contents = await Promise.all(affordable.map((shard) => this.index.terms(shard)));
    affordable.forEach((shard, number) => this.shards.set(shard, contents[number]?.map(parseEntry) ?? []));
  }

  /** Where the word itself is, whole and inside identifiers. */
  ownShards(term: string): number[] {
    return [this.index.termShardOf(term), this.index.termShardOf(term + INNER)];
  }

  /** Where its other forms and the words that it starts are: all of them, or the most prominent. */
  nearbyShards(word: QueryWord): number[] {
    const { prominence } = this.index.manifest.terms;
    const own = this.ownShards(word.term);
    const best = (shards: number[]): number[] => shards.sort((a, b) => (prominence[b] ?? 0) - (prominence[a] ?? 0));
    const longer = takesPrefix(word) ? this.span(word.term) : [];
    const start = word.rootLikeness > LIKENESS.englishRoot ? word.root : word.stem;
    const forms = start === word.term ? [] : this.span(start);
    return [...new Set([...forms.slice(0, 1), ...best(longer), ...best(forms)])]
      .filter((shard) => !own.includes(shard))
      .slice(0, MOST_PREFIX_SHARDS);
  }

  /** Whether a passage that no posting names is sure not to have the word. */
  knowsAll(word: QueryWord): boolean {
    const shards = word.isLast ? this.span(word.term) : this.ownShards(word.term);
    return shards.every((shard) => this.shards.has(shard));
  }

  entriesNear(term: string): Entry[] {
    return this.shards.get(this.index.termShardOf(term)) ?? [];
  }

  matches(word: QueryWord): Match[] {
    return [...this.shards.values()].flat().flatMap((entry) => {
      const value = likeness(word, entry.term) * (entry.isInner ? INNER_LIKENESS : 1);
      return value > 0 ? { ...entry, likeness: value } : [];
    });
  }

  /** Whether the site has the word, a form of it or a word that it starts. */
  has(word: QueryWord): boolean {
    return this.matches(word).some(({ term }) => likeness(word, term) > LIKENESS.englishRoot);
  }

  private span(prefix: string): number[] {
    const first = this.index.termShardOf(prefix);
    return Array.from({ length: this.index.termShardOf(`${prefix}\uffff`) - first + 1 }, (_, offset) => first + offset);
  }
}

function parseEntry(entry: string): Entry {
  const [term = '', postings = '', total] = entry.split(FIELD_SEPARATOR);
  const isInner = term.endsWith(INNER);
  return { term: isInner ? term.slice(0, -1) : term, isInner, postings, total: total ? Number(total) : undefined };
}
