// The index files a script without spaces under every pair of characters. The browser's dictionary says which pairs
// of a query are words, and which only straddle two.
import { termOf } from '../../src/search/terms.js';
import { queryWord, type Language, type QueryWord } from './query-word.js';

const SHARE = { ofLoneCharacter: 0.4, betweenLoneCharacters: 0.7, betweenWords: 0.25 };
/** Japanese writes its grammar in hiragana, and what it speaks of in other scripts. */
const GRAMMAR = /^[\u3040-\u309f]+$/;
const LONGEST_MINOR_WORD = 5;

interface Segment {
  characters: string[];
  isMinor: boolean;
}

export function unspacedWords(run: string, language: Language): QueryWord[] {
  const all = segmentsOf(run, language);
  const isAllMinor = all.every((segment) => segment.isMinor);
  const isKept = (segment: Segment | undefined): segment is Segment => !!segment && (isAllMinor || !segment.isMinor);
  const word = (text: string, share: number): QueryWord =>
    queryWord(termOf(text), language, { share, ...(isAllMinor && { isMinor: true }) });

  const words = all.flatMap((segment, at) => {
    if (!isKept(segment)) return [];
    const { characters } = segment;
    const pairs = characters.slice(1).map((character, before) => `${characters[before]}${character}`);
    const own = pairs.map((pair, place) => word(pair, shareOfPair(pair, place, pairs.length)));
    if (own.length === 0) own.push(word(characters.join(''), SHARE.ofLoneCharacter));
    const next = all[at + 1];
    if (!isKept(next)) return own;
    // A dictionary leaves a word that it does not know in single characters.
    const isLone = characters.length === 1 && next.characters.length === 1;
    const straddling = `${characters.at(-1)}${next.characters[0]}`;
    return [...own, word(straddling, isLone ? SHARE.betweenLoneCharacters : SHARE.betweenWords)];
  });
  return words.filter(({ term }) => term !== '');
}

/** A long word has many pairs, which must not outweigh the rest of the query. A Korean word ends in its grammar. */
function shareOfPair(pair: string, place: number, pairs: number): number {
  return /\p{sc=Hangul}/u.test(pair) ? 0.5 ** place : 1 / Math.sqrt(pairs);
}

function segmentsOf(run: string, { minorTerms }: Language): Segment[] {
  const pieces = Intl.Segmenter
    ? Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(run), ({ segment }) => segment)
    : [...run];
  const segments: Segment[] = [];
  for (let at = 0; at < pieces.length;) {
    // The dictionary may have cut a question word in pieces.
    let count = LONGEST_MINOR_WORD;
    while (count > 1 && !minorTerms.has(termOf(pieces.slice(at, at + count).join('')))) count--;
    const text = pieces.slice(at, at + count).join('');
    segments.push({ characters: [...text], isMinor: minorTerms.has(termOf(text)) || GRAMMAR.test(text) });
    at += count;
  }
  return segments;
}
