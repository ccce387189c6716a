// Whether a query is about this site at all. Nearly any word is a typo away from one that the site has, and nearly any
// sentence shares a word with it, so without this every query would find something.
import { isUnspaced } from '../../src/search/words.js';
import type { SearchAnswer } from './api.js';
import type { Evidence } from './evidence.js';
import { LIKENESS, type QueryWord } from './query-word.js';
import type { SearchIndex } from './search-index.js';

/** That of a word's other forms, and of a word that it is most of. */
const LEAST_LIKENESS = 0.5;
const SHORTEST_SURE_TYPO = 9;
const FEWEST_HEADINGS = 4;
const LEAST_DOUBTFUL_SHARE = 0.3;
/** A smaller site lacks so many everyday words that a missing one says little. */
const FEWEST_PAGES = 20;
/** A query of this many words is a sentence. The minor words count too. */
const SHORTEST_SENTENCE = 3;

interface Judged {
  word: QueryWord;
  evidence: Evidence;
}

/** The words that say what a query is about. A pair of ideographs may straddle two words, so its absence says nothing. */
function subjectsOf(words: QueryWord[], evidence: Evidence[]): Judged[] {
  return words.flatMap((word, at) => {
    const found = evidence[at];
    return found && !word.isMinor && !isUnspaced(word.term) ? { word, evidence: found } : [];
  });
}

function isAbsent({ evidence }: Judged): boolean {
  return evidence.isComplete && evidence.hits.size === 0;
}

/** The site lacks the word, and has at best a guess: what it may be a typo of, or a much longer word that it starts. */
function isDoubtful({ word, evidence }: Judged): boolean {
  if (word.corrections.length > 0) return !word.corrections.some((meant) => isSureTypo(word.term, meant));
  return evidence.isComplete && evidence.closest < (word.isLast ? LIKENESS.typing : LEAST_LIKENESS);
}

/** A changed letter often makes another word. Swapped letters and a lost vowel seldom do, nor any slip in a long word. */
function isSureTypo(typed: string, meant: string): boolean {
  const sorted = (text: string): string => [...text].sort().join('');
  const consonants = (text: string): string => text.replace(/(?<=.)[aeiou]/g, '');
  const lostVowel = typed.length < meant.length && consonants(typed) === consonants(meant);
  return typed.length >= SHORTEST_SURE_TYPO || sorted(typed) === sorted(meant) || lostVowel;
}

/** The passages that have all of these words in their heading, or among their page's keywords. */
function passagesNamedBy(some: Judged[]): number[] {
  const names = ({ evidence }: Judged, passage: number): boolean => {
    const { heading = 0, keyword = 0 } = evidence.hits.get(passage) ?? {};
    return Math.max(heading, keyword) >= LEAST_LIKENESS;
  };
  return [...(some[0]?.evidence.hits.keys() ?? [])].filter((passage) => some.every((word) => names(word, passage)));
}

/** Whether the site writes about a word, and does not only use it: it is in a title, or in several headings. */
function isTopic({ evidence: { hits } }: Judged, index: SearchIndex): boolean {
  const named = [...hits].filter(([, { heading }]) => heading >= LEAST_LIKENESS).map(([passage]) => passage);
  return (
    named.length >= FEWEST_HEADINGS || named.some((passage) => index.pageStarts[index.pageOf(passage)] === passage)
  );
}

export function isOffTopic(words: QueryWord[], evidence: Evidence[], index: SearchIndex): boolean {
  const subjects = subjectsOf(words, evidence);
  const known = subjects.filter((subject) => !isDoubtful(subject));
  const doubtful = subjects.length - known.length;
  // One word has nothing to be judged against, and a stray word among many leaves enough to go by.
  if (subjects.length <= 1 || doubtful < LEAST_DOUBTFUL_SHARE * subjects.length) return false;
  if (passagesNamedBy(subjects).length > 0 || known.some((word) => isTopic(word, index))) return false;
  if (doubtful > known.length) return true;
  const isSentence = words.length >= SHORTEST_SENTENCE;
  return isSentence && index.manifest.pages.length >= FEWEST_PAGES && !belongTogether(known);
}

/** Whether what is left of a sentence is on the site by more than chance: in a heading, or in one passage. */
function belongTogether(known: Judged[]): boolean {
  if (known.length === 1) return passagesNamedBy(known).length > 0;
  const passages = known.flatMap(({ evidence }) => [...evidence.hits.keys()]);
  return new Set(passages).size < passages.length;
}

/** The words of a query that its results do not hold as they were typed. */
export function changesTo(words: QueryWord[], evidence: Evidence[]): Omit<SearchAnswer, 'results'> {
  const subjects = subjectsOf(words, evidence);
  const dropped = subjects.filter(isAbsent).map(({ word }) => word.written);
  const corrected = subjects.flatMap(({ word, evidence: { closestTerm } }) =>
    word.corrections.includes(closestTerm) ? { from: word.written, to: closestTerm } : [],
  );
  return { ...(corrected.length > 0 && { corrected }), ...(dropped.length > 0 && { dropped }) };
}
