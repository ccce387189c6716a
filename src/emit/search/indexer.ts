import { FIRST_SIGN, HEADING_MARK, KEYWORD_MARK, MOST_COUNTED_WORDS, TITLE_MARK, titleTerm } from './format.js';
import { OccurrenceLog, type Postings } from './occurrence-log.js';
import type { Passage } from './passages.js';
import { NEXT_SIGN, Vocabulary } from './vocabulary.js';
import { scanWords } from './words.js';

const BODY = 0;

export interface InvertedIndex extends Postings {
  terms: string[];
  numbers: Map<string, number>;
  /** For each term, how much it figures in titles and headings. */
  prominence: Map<number, number>;
}

/** Turns the passages of one scope into postings. */
export class Indexer {
  private readonly vocabulary = new Vocabulary();
  private readonly log = new OccurrenceLog();
  private readonly prominence = new Map<number, number>();
  /** The text being read, and the recipes of its words. */
  private text = '';
  private readonly words: number[] = [];
  private wordCount = 0;

  addPage(title: string, keywords: string, passages: Passage[]): void {
    passages.forEach((passage, number) => {
      this.log.startPassage();
      if (number === 0) {
        this.log.add(this.vocabulary.numberOf(titleTerm(title)), FIRST_SIGN);
        this.addText(title, TITLE_MARK);
        this.addText(keywords, KEYWORD_MARK);
      } else if (!passage.continued) this.addText(passage.heading, HEADING_MARK);
      this.addText(passage.text, BODY);
    });
  }

  finish(): InvertedIndex {
    const { terms, numbers } = this.vocabulary;
    return { terms, numbers, prominence: this.prominence, ...this.log.invert(terms.length) };
  }

  private readonly collect = (start: number, end: number): void => {
    const recipe = this.vocabulary.recipeOf(this.text, start, end);
    if (recipe !== 0) this.words[this.wordCount++] = recipe;
  };

  private addText(text: string, field: number): void {
    this.text = text;
    this.wordCount = 0;
    scanWords(text, this.collect);
    const { words, wordCount, log } = this;
    const { recipes } = this.vocabulary;
    for (let index = 0; index < wordCount; index++) {
      const recipe = words[index] ?? 0;
      const nextSign = index + 1 < wordCount ? (recipes[words[index + 1] ?? 0] ?? 0) : FIRST_SIGN;
      const end = recipe + 2 + 2 * (recipes[recipe + 1] ?? 0);
      for (let at = recipe + 2; at < end; at += 2) {
        const term = recipes[at] ?? 0;
        const sign = recipes[at + 1] ?? 0;
        if (field !== BODY) this.mark(term, field);
        log.add(term, sign === NEXT_SIGN ? nextSign : sign);
      }
    }
  }

  private mark(term: number, field: number): void {
    this.log.add(term, field === KEYWORD_MARK ? field : field + Math.min(this.wordCount, MOST_COUNTED_WORDS) - 1);
    this.prominence.set(term, (this.prominence.get(term) ?? 0) + (field === TITLE_MARK ? 8 : 1));
  }
}
