import { HEADING_MARK, KEYWORD_MARK, MOST_COUNTED_WORDS, TITLE_MARK, titleKey } from './format.js';
import { NO_MARK, OccurrenceLog, type Postings } from './occurrence-log.js';
import type { Passage } from './passages.js';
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

  addPage(title: string, keywords: string, passages: Passage[]): void {
    passages.forEach((passage, number) => {
      this.log.startPassage();
      if (number === 0) {
        const { term, sign } = titleKey(title);
        this.log.add(this.vocabulary.numberOf(term), sign);
        this.addText(title, TITLE_MARK);
        this.addText(keywords, KEYWORD_MARK);
      } else if (!passage.continued) this.addText(passage.heading, HEADING_MARK);
      this.addText(passage.text, NO_MARK);
    });
  }

  finish(): InvertedIndex {
    const { numbers } = this.vocabulary;
    const terms = [...numbers.keys()].sort();
    return { terms, numbers, prominence: this.prominence, ...this.log.invert(terms.length) };
  }

  private addText(text: string, field: number): void {
    const { vocabulary, reader, prominence } = this;
    const count = reader.read(text);
    const isCounted = field === TITLE_MARK || field === HEADING_MARK;
    const mark = isCounted ? field + Math.min(count, MOST_COUNTED_WORDS) - 1 : field;
    this.log.addWords(reader.words, count, vocabulary.recipes, mark);
    for (let index = 0; isCounted && index < count; index++) {
      const term = vocabulary.termIn(reader.words[index] ?? 0);
      prominence.set(term, (prominence.get(term) ?? 0) + (field === TITLE_MARK ? 8 : 1));
    }
  }
}
