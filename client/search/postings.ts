import { DIGIT_BITS, FIRST_DIGIT, HEADING_MARK, KEYWORD_MARK, KIND_BITS, TITLE_MARK } from '../../src/search/format.js';

/** How one term occurs in one passage. */
export interface Posting {
  passage: number;
  /** One of `PASSAGE_KIND`. */
  kind: number;
  inBody: number;
  isKeyword: boolean;
  /** The number of words in the passage's title or heading, if the term is there. */
  headingLength: number;
  /** The signs of the words that follow it. */
  signs: number[];
}

export function decodePostings(text: string): Posting[] {
  const postings: Posting[] = [];
  let position = 0;
  for (let at = 0; at < text.length;) {
    for (let shift = 0; text.charCodeAt(at) >= FIRST_DIGIT; shift += DIGIT_BITS) {
      position += (text.charCodeAt(at++) - FIRST_DIGIT) << shift;
    }
    const passage = (position >> KIND_BITS) - 1;
    const kind = position % (1 << KIND_BITS);
    const posting: Posting = { passage, kind, inBody: 0, isKeyword: false, headingLength: 0, signs: [] };
    for (let code; (code = text.charCodeAt(at)) < FIRST_DIGIT; at++) {
      if (code < TITLE_MARK) posting.inBody++;
      else if (code === KEYWORD_MARK) posting.isKeyword = true;
      else posting.headingLength = 1 + code - (code < HEADING_MARK ? TITLE_MARK : HEADING_MARK);
      posting.signs.push(code < TITLE_MARK ? code : text.charCodeAt(++at));
    }
    postings.push(posting);
  }
  return postings;
}
