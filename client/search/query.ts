import { operatorKey } from '../../src/search/format.js';
import { operatorsIn } from '../../src/search/operators.js';
import { partsOf, termOf } from '../../src/search/terms.js';
import { isUnspaced, scanWords } from '../../src/search/words.js';
import { queryWord, type Language, type QueryWord } from './query-word.js';
import { unspacedWords } from './unspaced.js';
import { stemOf } from './word-forms.js';

const MOST_WORDS = 24;
/** An English contraction without its apostrophe. The site has it as two words. */
const CONTRACTION = /^(?:(what|that|there|who|how|where|let)(s)|(can|won|(?:do|does|did|is|are|could|should)n)(t))$/;

export function parseQuery(query: string, language: Language): QueryWord[] {
  const written = runsOf(query).flatMap((run) => wordsOf(run, language));
  const last = written.at(-1);
  if (last) last.isLast = true;
  const words = [...written, ...operatorWords(query, written.length, language)].slice(0, MOST_WORDS);
  words.forEach((word, at) => join(word, words[at + 1]));
  // In a query of nothing else, such as `this`, minor words are the subject.
  return words.every((word) => word.isMinor) ? words.map((word) => ({ ...word, isMinor: false })) : words;
}

/** The words of a text, with each run of a script without spaces in one piece. */
function runsOf(text: string): string[] {
  const runs: [start: number, end: number][] = [];
  scanWords(text, (start, end) => {
    const last = runs.at(-1);
    if (last && start < last[1]) last[1] = end;
    else runs.push([start, end]);
  });
  return runs.map((run) => text.slice(...run));
}

function wordsOf(run: string, language: Language): QueryWord[] {
  if (isUnspaced(run)) return unspacedWords(run, language);
  const term = termOf(run);
  const pieces = CONTRACTION.exec(term)?.slice(1).filter(Boolean);
  if (pieces) return pieces.map((piece) => queryWord(piece, language));
  return term ? [queryWord(term, language, { written: run, parts: partsOf(run) })] : [];
}

function operatorWords(query: string, otherWords: number, language: Language): QueryWord[] {
  const endsSentence = (text: string, start: number): boolean =>
    otherWords > 0 && /^[?!]$|^\.+$/.test(text) && start + text.length === query.length;
  return operatorsIn(query)
    .filter(({ text, start, standsAlone }) => standsAlone && !endsSentence(text, start))
    .map(({ text }) => queryWord(operatorKey(text), language));
}

function join(word: QueryWord, next: QueryWord | undefined): void {
  if (!next || word.isMinor || isUnspaced(word.term) || next.term.length < 2) return;
  const joined = stemOf(word.term + next.term);
  if (joined.length < word.term.length + 2) return;
  word.joined.push(joined);
  next.joined.push(joined);
}
