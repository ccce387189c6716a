import { decodeLeniently, encodePath } from '../core/urls.js';
import type { Section } from '../markdown/document.js';
import type { StoredPage } from './format.js';
import type { SearchPage } from './search-input.js';

/** In characters. An excerpt never costs more than a passage's shard, however large its page is. */
const LONGEST_PASSAGE = 1400;
const LONGEST_HEADING = 300;
const MOST_LABELS = 30;

/** A section, or a piece of a long one. */
export interface Passage {
  fragment: string;
  heading: string;
  text: string;
  continued: boolean;
}

/** The first passage stands for the page itself: it has no heading and no fragment. */
export function passagesOf(page: SearchPage): Passage[] {
  const passages: Passage[] = [];
  for (const section of withOpening(page)) {
    const fragment = encodePath(section.id);
    const heading = shorten(section.heading);
    const text = section.text.normalize();
    let start = 0;
    do {
      const end = cutPoint(text, start, LONGEST_PASSAGE);
      passages.push({ fragment, heading, text: text.slice(start, end).trim(), continued: start > 0 });
      start = end;
    } while (start < text.length);
  }
  return passages;
}

/** Joins the description, the text before any heading and the text under the title's own heading. */
function withOpening(page: SearchPage): Section[] {
  const sections = page.sections();
  const length = openingLength(sections, page.title);
  const texts = sections.slice(0, length).map((section) => section.text);
  const description = page.description.replace(/\s+/g, ' ').replace(/…$/, '').trim();
  if (!sections.slice(0, 3).some((section) => section.text.includes(description))) texts.unshift(description);
  return [{ id: '', heading: '', text: texts.filter(Boolean).join(' ') }, ...sections.slice(length)];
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
    type: page.type === 'post' ? 'post' : undefined,
    publishedAt: page.publishedAt,
    updatedAt: page.updatedAt,
    categories: labels(page.categories),
    tags: labels(page.tags),
  };
}

/** Words that name a page without being in its text: its tags, its categories and the last segment of its URL. */
export function keywordsOf(page: SearchPage, prefix: string): string {
  const path = page.url.slice(prefix.length).replace(/(?:(?:^|\/)index)?\.html$|\/$/, '');
  const name = decodeLeniently(path.slice(path.lastIndexOf('/') + 1));
  return [name, ...page.tags, ...page.categories].join(' ').normalize();
}
