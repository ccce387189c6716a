import { DIGIT_BITS, FIELD_SEPARATOR, FIRST_DIGIT, KEYWORD_MARK, TITLE_MARK } from './format.js';

/** Body postings rank by their number of occurrences up to this, and marks rank above: short titles highest. */
const TOP_BODY_RANK = 8;
const TOP_RANK = TOP_BODY_RANK + 1 + KEYWORD_MARK - TITLE_MARK;
/** Of one posting, at most this many signs and marks are kept. */
const LONGEST_POSTING = 8;
const USUAL_DIGITS = 2;

/** About `size` characters of a very common term's postings, titles and headings first, then how many there were. */
export function bestPostings(postings: Uint8Array, size: number): string {
  const sizes = new Uint32Array(TOP_RANK + 1);
  let count = 0;
  eachPosting(postings, (_, rank, start, end) => {
    sizes[rank] = (sizes[rank] ?? 0) + USUAL_DIGITS + end - start;
    count++;
  });

  let lowestRank = TOP_RANK;
  let room = size;
  while (lowestRank > 0 && (sizes[lowestRank] ?? 0) <= room) room -= sizes[lowestRank--] ?? 0;
  // The rank that does not fit whole is sampled evenly, so that no part of the site is left out.
  const share = room / (sizes[lowestRank] || 1);

  const kept: number[] = [];
  let credit = 0;
  let previous = 0;
  eachPosting(postings, (position, rank, start, end) => {
    if (rank < lowestRank || (rank === lowestRank && (credit += share) < 1)) return;
    if (rank === lowestRank) credit--;
    for (let distance = position - previous; distance > 0; distance >>>= DIGIT_BITS) {
      kept.push(FIRST_DIGIT + (distance & ((1 << DIGIT_BITS) - 1)));
    }
    for (let at = start; at < end; at++) kept.push(postings[at] ?? 0);
    previous = position;
  });
  return `${Buffer.from(kept).toString('latin1')}${FIELD_SEPARATOR}${count}`;
}

function eachPosting(
  postings: Uint8Array,
  visit: (position: number, rank: number, start: number, end: number) => void,
): void {
  let position = 0;
  for (let at = 0; at < postings.length;) {
    for (let shift = 0; (postings[at] ?? 0) >= FIRST_DIGIT; shift += DIGIT_BITS) {
      position += ((postings[at++] ?? 0) - FIRST_DIGIT) << shift;
    }
    const start = at;
    const first = postings[at] ?? 0;
    while (at < postings.length && (postings[at] ?? 0) < FIRST_DIGIT) at++;
    const rank = first >= TITLE_MARK ? TOP_RANK - (first - TITLE_MARK) : Math.min(at - start, TOP_BODY_RANK);
    visit(position, rank, start, Math.min(at, start + LONGEST_POSTING));
  }
}
