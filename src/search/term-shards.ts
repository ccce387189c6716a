import type { OutputFile } from '../core/output-file.js';
import { bestPostings } from './best-postings.js';
import { FIELD_SEPARATOR, type Manifest } from './format.js';
import type { InvertedIndex } from './indexer.js';
import { ShardWriter } from './shard-writer.js';

const SMALLEST_SHARD = 9_000;
/** In shards of the usual size. A term with more postings keeps only its best. */
const LARGEST_TERM = 2.5;

/** Cuts the sorted terms into files, so that a word and the words that it starts are mostly in one. */
export function* termShards(scope: number, index: InvertedIndex): Generator<OutputFile, Manifest['terms']> {
  const { terms, bytes, starts, prominence, numbers } = index;
  const usualSize = Math.round(Math.max(SMALLEST_SHARD, 3 * Math.sqrt(bytes.length + 10 * terms.length)));
  const largest = LARGEST_TERM * usualSize;
  const writer = new ShardWriter(scope, 'terms');
  const manifest: Manifest['terms'] = { hashes: writer.hashes, starts: [''], sizes: [], prominence: [], usualSize };
  let entries: string[] = [];
  let size = 0;
  let weight = 0;
  let previous = '';

  const flush = (): OutputFile[] => {
    const files = writer.add(JSON.stringify(entries));
    manifest.sizes.push(Math.ceil(size / 100) * 100);
    manifest.prominence.push(Math.round(2 * Math.log2(1 + weight)));
    entries = [];
    size = weight = 0;
    return files;
  };

  for (const term of terms) {
    const number = numbers.get(term) ?? 0;
    const start = starts[number] ?? 0;
    const end = starts[number + 1] ?? 0;
    const postings =
      end - start > largest ? bestPostings(bytes.subarray(start, end), largest) : bytes.toString('latin1', start, end);
    const entry = term + FIELD_SEPARATOR + postings;
    // An ideograph takes three bytes.
    const entrySize = postings.length + (term.charCodeAt(0) < 128 ? 1 : 3) * term.length + 4;
    if (size > 0 && size + entrySize / 2 > usualSize) {
      yield* flush();
      manifest.starts.push(shortestBetween(previous, term));
    }
    entries.push(entry);
    size += entrySize;
    weight += prominence.get(number) ?? 0;
    previous = term;
  }
  yield* flush();
  yield* writer.finish();
  return manifest;
}

function shortestBetween(before: string, term: string): string {
  let length = 1;
  while (length < term.length && term[length - 1] === before[length - 1]) length++;
  return term.slice(0, length);
}
