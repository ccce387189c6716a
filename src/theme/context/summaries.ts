import { memoize } from '../../core/memoize.js';
import { nameOf } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { excerptOf } from '../../site/editions.js';
import type { AuthorProfile, Content, Page, Site, Term } from '../../site/site.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import type { Author, Link, PageSummary } from '../context.js';
import { dateWriter } from './languages.js';

const WORDS_PER_MINUTE = 220;

export type Summarise = (page: Page) => PageSummary;

/** The page's faults were reported when it was parsed. */
const ignore = (): void => undefined;

/** Makes each page's summary once, however many lists show it. */
export function summariser(site: Site, language: string): Summarise {
  const writeDate = dateWriter(language);
  return memoize((page: Page): PageSummary => {
    const { content } = page;
    const meta = content?.meta;
    const isHtml = page.type === 'front_page' && !content && site.loaded.html.frontPage !== undefined;
    const terms = site.terms.get(page);
    const markdownUrl = markdownUrlOf(site, page);
    return {
      title: page.title,
      url: page.url,
      slug: nameOf(page.route.replace(/\/$/, '')),
      description: meta?.description ?? page.description ?? '',
      excerpt: excerptOf(page),
      document_type: content ? 'markdown' : isHtml ? 'html' : 'generated',
      is_post: page.type === 'post',
      source: content?.path ?? '',
      id: meta?.id?.value ?? '',
      date: writeDate(meta?.date?.day),
      date_iso: meta?.date?.value ?? '',
      day: meta?.date?.day ?? '',
      updated_at: writeDate(updatedDayOf(content)),
      updated_at_iso: content?.updatedAt ?? '',
      reading_time: content ? Math.max(1, Math.round(content.document.summary.wordCount / WORDS_PER_MINUTE)) : 0,
      cover: site.links.get(page)?.cover ?? '',
      cover_alt: meta?.coverAlt ?? '',
      pinned: meta?.pinned ?? false,
      authors: terms?.authors.map(authorOf) ?? [],
      tags: terms?.tags.map(termLink) ?? [],
      categories: terms?.categories.map(termLink) ?? [],
      meta: Object.assign({}, meta?.meta, markdownUrl ? { source_markdown_url: markdownUrl } : {}),
      data: meta?.data ?? {},
      text: () => plainTextOf(page),
      markdown: () => markdownOf(page),
    };
  });
}

export function markdownUrlOf(site: Site, { content }: Page): string {
  const path = content && site.markdownCopies.get(content);
  return path === undefined ? '' : site.urls.file(path);
}

export function authorOf({ name, page, website = '', avatar = '' }: AuthorProfile): Author {
  return { name, url: page?.url ?? '', website, avatar };
}

export function linkTo({ title, url }: Page): Link {
  return { title, url };
}

function termLink({ name, page }: Term): Link {
  return { title: name, url: page.url };
}

/** A time from front matter shows the day that its author wrote. */
function updatedDayOf(content: Content | undefined): string | undefined {
  const written = [content?.meta.updated, content?.meta.date].find((date) => date && date.value === content?.updatedAt);
  return written?.day ?? content?.updatedAt;
}

/** What a reader sees after the title, on one line. */
function plainTextOf({ content, title }: Page): string {
  const sections = content?.document.sections() ?? [];
  const isTitle = (heading: string): boolean =>
    heading === title || heading === content?.document.summary.headings.find(({ level }) => level === 1)?.text;
  return sections
    .flatMap(({ heading, text }, index) => (index <= 1 && isTitle(heading) ? [text] : [heading, text]))
    .filter((part) => part !== '')
    .join(' ');
}

/** The page's Markdown, without its front matter. */
function markdownOf({ content, edition }: Page): string {
  if (!content) return '';
  const { file, document } = content;
  const source = document.markdown() ?? decodeText(edition.version.tree.read(file), file, ignore) ?? '';
  return splitFrontMatter(source, file, ignore).markdown;
}
