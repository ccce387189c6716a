import { signOf } from '../../src/search/format.js';
import type { Lexicon } from './lexicon.js';
import { decodePostings } from './postings.js';
import type { QueryWord } from './query-word.js';

const SHORTEST_PART = 3;
/** Among so many signs, any would be found by chance. */
const CHANCE = 1 / 36;

/** The two words that the site writes where the reader wrote one, as "source map" for `sourcemap`. Or none. */
export function splitCompound({ term }: QueryWord, lexicon: Lexicon): string[] {
  for (let at = term.length - SHORTEST_PART; at >= SHORTEST_PART; at--) {
    const [head, tail] = [term.slice(0, at), term.slice(at)];
    const entry = lexicon.entriesNear(head).find((candidate) => candidate.term === head);
    const signs = decodePostings(entry?.postings ?? '').flatMap((posting) => posting.signs);
    const followed = signs.filter((sign) => sign === signOf(tail)).length;
    if (followed > 3 * CHANCE * signs.length) return [head, tail];
  }
  return [];
}
