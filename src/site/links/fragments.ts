import { memoize } from '../../core/memoize.js';
import { nearest } from '../../core/nearest.js';
import type { DocumentSummary } from '../../markdown/document.js';

/** How other generators made an id from a heading's text (`@v0` is the first). */
const OTHER_SLUGS: ((text: string) => string)[] = [
  (text) =>
    text
      .replace(/[^a-z\d\s_-]/g, '')
      .trim()
      .replace(/[\s_-]+/g, '-'),
  (text) => trimHyphens(text.replace(/[^a-z\d\s_-]/g, '').replace(/[\s_-]+/g, '-')),
  (text) =>
    text
      .normalize('NFKD')
      .replace(/[^\w\s-]/g, '')
      .trim()
      .replace(/[\s-]+/g, '-'),
  (text) =>
    trimHyphens(
      text
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-'),
    ).replace(/^\d/, '_$&'),
];

/** Past this many ids, looking for the nearest to each broken link would cost more than it helps. */
const MOST_SUGGESTED_FROM = 2000;

const idsOf = memoize(
  ({ headings, anchors }: DocumentSummary) => new Set([...headings.map(({ id }) => id), ...anchors].filter(Boolean)),
);
const spellingsOf = memoize(findSpellings);
const byLettersOf = memoize(indexByLetters);

/** Whether a link from outside, which nothing rewrites, lands on `id`. */
export function hasAnchor(summary: DocumentSummary, id: string): boolean {
  return idsOf(summary).has(id);
}

/** The id in the page that a decoded fragment means, in GitHub's spelling or another's. */
export function findAnchor(summary: DocumentSummary, fragment: string): string | undefined {
  if (idsOf(summary).has(fragment)) return fragment;
  const spellings = spellingsOf(summary);
  const wanted = fragment.normalize().toLowerCase();
  return (
    spellings.get(wanted) ??
    spellings.get(wanted.replace(/^user-content-/, '')) ??
    (byLettersOf(summary).get(lettersOf(wanted)) || undefined)
  );
}

export function nearestAnchor(
  summary: DocumentSummary,
  fragment: string,
  mayCompare: (count: number) => boolean,
): string | undefined {
  if (idsOf(summary).size > MOST_SUGGESTED_FROM || !mayCompare(idsOf(summary).size)) return undefined;
  const ids = [...idsOf(summary)].filter((id) => !id.startsWith('zp-'));
  return nearest(fragment, ids) ?? ids.find((id) => fragment.length > 3 && id.includes(fragment.toLowerCase()));
}

/** The id of the heading that stands in a translation where `id` does in its original, if both have the same outline. */
export function counterpartOf(id: string, original: DocumentSummary, translation: DocumentSummary): string | undefined {
  const isParallel =
    original.headings.length === translation.headings.length &&
    original.headings.every(({ level }, index) => level === translation.headings[index]?.level);
  return (
    (isParallel && translation.headings[original.headings.findIndex((heading) => heading.id === id)]?.id) || undefined
  );
}

function findSpellings(summary: DocumentSummary): Map<string, string> {
  const spellings = new Map<string, string>();
  const add = (spelling: string, id: string): void => {
    if (id !== '' && !spellings.has(spelling)) spellings.set(spelling, id);
  };
  for (const id of idsOf(summary)) add(id.normalize().toLowerCase(), id);
  for (const slug of OTHER_SLUGS)
    for (const { text, id } of summary.headings) add(slug(text.toLowerCase()).normalize(), id);
  return spellings;
}

/**
 * Sluggers differ most over accents, wide forms and other scripts' punctuation, so a heading that has any is also
 * known by its letters alone. Letters that two headings share give an empty id.
 */
function indexByLetters({ headings }: DocumentSummary): Map<string, string> {
  const ids = new Map<string, string>();
  for (const { text, id } of headings) {
    const letters = /\P{ASCII}/u.test(text) ? lettersOf(text) : '';
    if (letters !== '') ids.set(letters, ids.has(letters) ? '' : id);
  }
  return ids;
}

function lettersOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\ufe00-\ufe0f]|[^\p{L}\p{M}\p{N}]/gu, '');
}

function trimHyphens(text: string): string {
  return text.replace(/^-|-$/g, '');
}
