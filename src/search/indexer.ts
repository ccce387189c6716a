import {
  FIRST_SIGN,
  HEADING_MARK,
  KEYWORD_MARK,
  MOST_COUNTED_WORDS,
  nameKey,
  operatorKey,
  TITLE_MARK,
  titleKey,
} from './format.js';
import { NO_MARK, OccurrenceLog, type Postings } from './occurrence-log.js';
import { operatorsIn } from './operators.js';
import type { Keywords, Passage } from './passages.js';
import { Vocabulary } from './vocabulary.js';
import { WordReader } from './word-reader.js';

export interface InvertedIndex extends Postings {
  /** Sorted. */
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
  private readonly reader = new WordReader(this.vocabulary);

  addPage(title: string, keywords: Keywords, passages: Passage[]): void {
    passages.forEach((passage, number) => {
      this.log.startPassage(passage.kind);
      if (number === 0) {
        const { term, sign } = titleKey(title);
        this.log.add(this.vocabulary.numberOf(term), sign);
        this.addHeading(title, TITLE_MARK);
        this.addText(`${keywords.written} ${keywords.implied}`, KEYWORD_MARK);
        // What an author chose counts as a use in the text as well, so it beats a mention in passing.
        this.addText(keywords.written, NO_MARK);
      } else if (passage.isNamed) this.addHeading(passage.heading, HEADING_MARK);
      for (const name of passage.names) this.log.add(this.vocabulary.numberOf(nameKey(name)), FIRST_SIGN);
      this.addText(passage.text, NO_MARK);
    });
  }

  finish(): InvertedIndex {
    const { numbers } = this.vocabulary;
    const terms = [...numbers.keys()].sort();
    return { terms, numbers, prominence: this.prominence, ...this.log.invert(terms.length) };
  }

  private addText(text: string, mark: number): void {
    const count = this.reader.read(text);
    this.log.addWords(this.reader.words, count, this.vocabulary.recipes, mark);
  }

  private addHeading(text: string, field: number): void {
    const { vocabulary, reader, prominence } = this;
    const count = reader.read(text);
    const operators = operatorsIn(text);
    const length = count + operators.filter(({ standsAlone }) => standsAlone).length;
    const mark = field + Math.min(Math.max(length, 1), MOST_COUNTED_WORDS) - 1;
    this.log.addWords(reader.words, count, vocabulary.recipes, mark);
    for (const operator of operators) {
      const term = vocabulary.numberOf(operatorKey(operator.text));
      this.log.add(term, mark);
      this.log.add(term, FIRST_SIGN);
    }
    for (let index = 0; index < count; index++) {
      const term = vocabulary.termIn(reader.words[index] ?? 0);
      prominence.set(term, (prominence.get(term) ?? 0) + (field === TITLE_MARK ? 8 : 1));
    }
  }
}
