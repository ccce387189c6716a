import type { Evidence } from './evidence.js';
import { sum } from './sum.js';

/** What a word is worth in each place, if it is the whole query. */
const WORTH = { title: 8, heading: 4.5, keyword: 2.5, body: 1.5, pageTitle: 1.8, elsewhere: 0.1 };
const PHRASE_WORTH = 2;
/** For a query that is a page's title and a heading on it: "reply send" means the section "Send" of "Reply". */
const PATH_WORTH = 7;

/** `opening` is the first passage of the page, and `onPage` says which of the words the page has anywhere. */
export function passageScore(evidence: Evidence[], passage: number, opening: number, onPage: boolean[]): number {
  const hits = evidence.map((word) => word.hits.get(passage));
  const hasContext = passage !== opening && hits.length > 1;
  const inTitle = evidence.map((word) => (hasContext ? (word.hits.get(opening)?.heading ?? 0) : 0));
  const headingWords = sum(hits, (hit) => (hit?.heading ? 1 : 0));
  const headingLength = Math.max(1, ...hits.map((hit) => hit?.headingLength ?? 0));
  // A heading counts for more the more of it the query is, and the more of the query it and the title have.
  const fit = Math.min(1, headingWords / headingLength);
  const named = sum(hits, (hit, at) => (hit?.heading || inTitle[at] ? 1 : 0)) / hits.length;
  const headingWorth = (passage === opening ? WORTH.title : WORTH.heading) * (0.5 + 0.5 * fit) * (0.5 + 0.5 * named);

  const words = sum(evidence, ({ weight }, at) => {
    const { heading = 0, keyword = 0, body = 0 } = hits[at] ?? {};
    const context = Math.max(WORTH.pageTitle * (inTitle[at] ?? 0), onPage[at] ? WORTH.elsewhere : 0);
    const place = Math.max(headingWorth * heading, WORTH.keyword * keyword, context);
    return weight * (place + WORTH.body * body * (place > 1 ? 0.4 : 1));
  });
  const present = sum(evidence, ({ weight, isComplete, isBridge }, at) => {
    if (hits[at] || inTitle[at]) return weight;
    return isComplete && !isBridge ? 0 : weight / 2;
  });

  const links = sum(hits, (hit, at) => (hit?.leadsOn && (hits[at + 1] || !evidence[at + 1]?.isComplete) ? 1 : 0));
  const phrase = links === 0 ? 0 : PHRASE_WORTH * (links / (hits.length - 1)) ** 1.5;
  const isPath = named === 1 && headingWords < hits.length && hits.some((hit, at) => hit?.heading && !inTitle[at]);
  const likeness = Math.min(...hits.map((hit, at) => hit?.heading || (inTitle[at] ?? 0)));
  return (words + Math.max(phrase, isPath ? PATH_WORTH * likeness * Math.sqrt(fit) : 0)) * present ** 2;
}
