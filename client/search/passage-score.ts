import { PASSAGE_KIND } from '../../src/search/format.js';
import { coveredWeight, type Evidence, type Hit } from './evidence.js';
import { saturate, sum } from './arithmetic.js';

/** What a word is worth in each place, if it is the whole query. In the text it is worth up to 1. */
const WORTH = { title: 2.6, heading: 1.5, keyword: 0.5, pageTitle: 0.8, phrase: 0.5, wholePhrase: 1, path: 1.5 };
/** How many occurrences give half of that 1. */
const HALF_COUNT = {
  [PASSAGE_KIND.aside]: 2,
  [PASSAGE_KIND.short]: 0.7,
  [PASSAGE_KIND.medium]: 1.3,
  [PASSAGE_KIND.long]: 1.8,
};

/** One word of the query, as one passage has it. */
interface Found extends Pick<Evidence, 'weight' | 'isComplete'> {
  hit: Hit | undefined;
  /** Its likeness in the passage's heading, and in the title of the page. */
  inHeading: number;
  inTitle: number;
}

/** `opening` is the first passage of the page. */
export function passageScore(evidence: Evidence[], passage: number, opening: number): number {
  const hasContext = passage !== opening && evidence.length > 1;
  const words = evidence.map(({ hits, weight, isComplete }): Found => {
    const hit = hits.get(passage);
    const inTitle = hasContext ? (hits.get(opening)?.heading ?? 0) : 0;
    return { weight, isComplete, hit, inHeading: hit?.heading ?? 0, inTitle };
  });

  // A heading counts for more the more of it the query is, and the more of the query it and the title have.
  const headingLength = Math.max(1, ...words.map(({ hit }) => hit?.headingLength ?? 0));
  const fit = Math.min(1, words.filter((word) => word.inHeading > 0).length / headingLength);
  const named = sum(words, (word) => (word.inHeading || word.inTitle ? word.weight : 0));
  const headingWorth = (passage === opening ? WORTH.title : WORTH.heading) * (0.5 + 0.5 * fit) * (0.5 + 0.5 * named);

  const places = sum(words, ({ weight, hit, inHeading, inTitle }) => {
    const inText = hit ? saturate(hit.count, HALF_COUNT[hit.kind] ?? 1, hit.likeness) : 0;
    const inName = Math.max(headingWorth * inHeading, WORTH.keyword * (hit?.keyword ?? 0), WORTH.pageTitle * inTitle);
    return weight * (inText + inName);
  });
  const order = Math.max(phraseScore(words), WORTH.path * pathLikeness(words) * Math.sqrt(fit));
  const coverage = sum(words, (word) => coveredWeight(word, Math.max(word.hit?.likeness ?? 0, word.inTitle)));
  return (places + order) * coverage;
}

/** For each two words that stand as in the query, and more if all do. */
function phraseScore(words: Found[]): number {
  const pairs = words.flatMap(({ hit, weight }, at) => {
    const next = words[at + 1];
    if (!next || !hit?.leadsOn || hit.kind === PASSAGE_KIND.aside || (!next.hit && next.isComplete)) return [];
    return Math.sqrt(weight * next.weight);
  });
  const isWhole = pairs.length === words.length - 1;
  return (WORTH.phrase + (isWhole ? WORTH.wholePhrase : 0)) * sum(pairs, (weight) => weight);
}

/** For a query that is a page's title and a heading on it: "reply send" means the section "Send" of "Reply". */
function pathLikeness(words: Found[]): number {
  const needsBoth = words.some((word) => !word.inHeading) && words.some((word) => !word.inTitle);
  return needsBoth ? Math.min(...words.map((word) => word.inHeading || word.inTitle)) : 0;
}
