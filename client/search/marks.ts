import { fold, innerTerms, partsOf, termOf } from '../../src/search/terms.js';
import { isUnspaced, scanWords } from '../../src/search/words.js';
import { likeness, type QueryWord } from './query-word.js';

export interface Mark {
  start: number;
  end: number;
  /** Of the query's word that it answers. */
  term: string;
  strength: number;
}

/** Where the query's words are in a text, in the order of the text's words. Marks may overlap. */
export function findMarks(text: string, words: QueryWord[]): Mark[] {
  const marks: Mark[] = [];
  scanWords(text, (start, end) => {
    const written = text.slice(start, end);
    const whole = termOf(written);
    const terms = [whole, ...innerTerms(partsOf(written))];
    for (const word of words) {
      const term = terms.find((candidate) => likeness(word, candidate) > 0);
      if (term === undefined) continue;
      const [from, to] = locate(written, isUnspaced(term) ? word.term : term);
      const strength = likeness(word, term) * (word.isMinor ? 0.2 : 1) * (term === whole ? 1 : 0.8);
      marks.push({ start: start + from, end: start + to, term: word.term, strength });
    }
  });
  return marks;
}

/** The place of a term in a word as it is written, or the whole word if folding has moved its letters. */
function locate(written: string, term: string): [number, number] {
  const at = written.toLowerCase().indexOf(term);
  return at >= 0 && fold(written.slice(at, at + term.length)) === term ? [at, at + term.length] : [0, written.length];
}
