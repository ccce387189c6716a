import { decodeLeniently, encodePath } from '../core/urls.js';
import type { Section } from '../markdown/output/section.js';
import { PASSAGE_KIND, type StoredPage } from './format.js';
import { namesInHeading } from './names.js';
import type { SearchPage } from './search-input.js';

/** In characters. An excerpt never costs more than a passage's shard, however large its page is. */
const LONGEST_PASSAGE = 1400;
const MEDIUM_PASSAGE = 700;
const SHORT_PASSAGE = 250;
const LONGEST_HEADING = 300;
const MOST_LABELS = 30;
/** A changelog names every feature once, and explains none. Its headings are versions, perhaps with a date. */
const RELEASE = /^\[?v?\d+\.\d+\.\d+\S{0,20}(?:$| .{0,20}\d{4})/;
const FEWEST_RELEASES = 5;

/** A section, or a piece of a long one. */
export interface Passage {
  fragment: string;
  heading: string;
  text: string;
  /** False if the heading is only repeated from a passage before. */
  isNamed: boolean;
  /** The queries for which it is the first result. */
  names: string[];
  /** One of `PASSAGE_KIND`. */
  kind: number;
}

/** The page without what its author keeps out of search, which a description made from its text may repeat. */
export function searchablePart(page: SearchPage): SearchPage {
  const all = page.sections();
  const description = asInText(page.description);
  const isDescriptionKeptOut = all.some(
    ({ isExcluded, text }) => isExcluded && text !== '' && (text.includes(description) || description.includes(text)),
  );
  const sections = all.filter((section) => !section.isExcluded);
  return { ...page, description: isDescriptionKeptOut ? '' : page.description, sections: () => sections };
}

/** The first passage stands for the page itself: it has no heading and no fragment. */
export function passagesOf(page: SearchPage): Passage[] {
  const passages: Passage[] = [];
  let headingAbove = '';
  const sections = withOpening(page);
  const isHistory = sections.filter(({ heading }) => RELEASE.test(heading)).length >= FEWEST_RELEASES;
  for (const section of sections) {
    if (!section.continues) headingAbove = shorten(section.heading);
    const heading = section.continues && section.heading ? shorten(section.heading) : headingAbove;
    const fragment = encodePath(section.id);
    const whole = section.text.normalize();
    let start = 0;
    do {
      const end = cutPoint(whole, start, LONGEST_PASSAGE);
      const text = whole.slice(start, end).trim();
      const kind = section.isLinks || isHistory ? PASSAGE_KIND.aside : kindByLength(text.length);
      const isNamed = start === 0 && section.heading !== '';
      const inHeading = isNamed && !isHistory ? namesInHeading(heading) : [];
      const names = start === 0 ? [...new Set([...(section.names ?? []), ...inHeading])] : [];
      passages.push({ fragment, heading, text, kind, isNamed, names });
      start = end;
    } while (start < whole.length);
  }
  return passages;
}

function kindByLength(length: number): number {
  if (length < SHORT_PASSAGE) return PASSAGE_KIND.short;
  return length < MEDIUM_PASSAGE ? PASSAGE_KIND.medium : PASSAGE_KIND.long;
}

/** The number of times that the length of a page's prose has doubled. */
export function lengthStepOf(passages: Passage[]): number {
  const length = passages.reduce((total, { text }) => total + text.length, 0);
  return Math.round(Math.log2(1 + length / SHORT_PASSAGE));
}

/** Joins the description, the text before any heading and the text under the title's own heading. */
function withOpening(page: SearchPage): Section[] {
  const sections = page.sections();
  const headed = sections.filter((section) => !section.continues);
  const opening = headed.slice(0, openingLength(headed, page.title));
  const texts = opening.map((section) => section.text);
  const description = asInText(page.description);
  if (!sections.slice(0, 5).some((section) => section.text.includes(description))) texts.unshift(description);
  const leadsToTop = (section: Section): boolean =>
    section.continues === true && opening.some(({ id }) => id === section.id);
  const rest = sections
    .filter((section) => !opening.includes(section))
    .map((section) => (leadsToTop(section) ? { ...section, id: '' } : section));
  const names = opening.flatMap((section) => section.names ?? []);
  return [{ id: '', heading: '', text: texts.filter(Boolean).join(' '), names }, ...rest];
}

/** A description may be the start of the page's first paragraph. */
function asInText(description: string): string {
  return description.replace(/\s+/g, ' ').replace(/…$/, '').trim();
}

function openingLength(sections: Section[], title: string): number {
  const untitled = sections[0]?.heading === '' && sections[0].id === '' ? 1 : 0;
  const isTitle = (at: number): boolean => sections[at]?.heading.trim() === title.trim();
  if (isTitle(untitled)) return untitled + 1;
  // A heading with nothing under it but the title is a banner.
  return sections[untitled]?.text === '' && isTitle(untitled + 1) ? untitled + 2 : untitled;
}

/** After a sentence if there is one near the limit, else between words, and never inside a character. */
function cutPoint(text: string, start: number, longest: number): number {
  const limit = start + longest;
  if (limit >= text.length) return text.length;
  const from = limit - longest / 4;
  const tail = text.slice(from, limit);
  for (const boundary of ['. ', '。', ' ', '，', ',']) {
    const at = tail.lastIndexOf(boundary);
    if (at >= 0) return from + at + 1;
  }
  return (text.codePointAt(limit - 1) ?? 0) > 0xffff ? limit - 1 : limit;
}

export function shorten(text: string): string {
  return text.slice(0, cutPoint(text, 0, LONGEST_HEADING)).normalize();
}

export function storedPage(page: SearchPage): StoredPage {
  const labels = (all: string[]): string[] | undefined =>
    all.length > 0 ? all.slice(0, MOST_LABELS).map(shorten) : undefined;
  return {
    url: page.url,
    title: shorten(page.title),
    trail: labels(page.trail ?? []),
    type: page.type === 'post' ? 'post' : undefined,
    publishedAt: page.publishedAt,
    updatedAt: page.updatedAt,
    categories: labels(page.categories),
    tags: labels(page.tags),
  };
}

/** Words that say what a page is about. */
export interface Keywords {
  /** The words that the page's author wrote for search. */
  written: string;
  /** The last segment of its URL, its tags, its categories and its description. */
  implied: string;
}

export function keywordsOf(page: SearchPage, prefix: string): Keywords {
  const path = page.url.slice(prefix.length).replace(/(?:(?:^|\/)index)?\.html$|\/$/, '');
  const name = decodeLeniently(path.slice(path.lastIndexOf('/') + 1));
  return {
    written: (page.keywords ?? []).join(' ').normalize(),
    implied: [name, ...page.tags, ...page.categories, shorten(page.description)].join(' ').normalize(),
  };
}
