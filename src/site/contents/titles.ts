import type { SidebarEntry } from '../../config/config.js';
import { error, notice } from '../../core/diagnostic.js';
import { isNotebookPage, joinPath, nameOf, parentOf } from '../../core/paths.js';
import { decodeLeniently, splitUrl } from '../../core/urls.js';
import type { Heading } from '../../markdown/document.js';
import { HOME_KEY, NOT_FOUND_KEY } from '../editions.js';
import { titleFromName } from '../names.js';
import type { Content, Locale, SiteContext, VersionSource, WrittenSidebars } from '../site.js';
import { isBroken, isOptional, leaveOutOptional, withoutExtension } from './candidates.js';

/** A heading this near a banner belongs to it: one line each, and room for blank lines and an anchor. */
const BANNER_REACH = 4;
/** A Markdown H1 is a banner once this many pages, and this share of them, open with it. */
const BANNER = { pages: 3, share: 1 / 3 };

type Title = Pick<Content, 'title' | 'titleIsInferred' | 'hasBanner'>;

/** Titles every page: by its front matter or its H1, or else by inference. */
export function withTitles(version: VersionSource, contents: Content[]): Content[] {
  const sharingRawH1 = counter(contents, (content) => firstH1(content, true));
  const sharingH1 = counter(contents, (content) => firstH1(content, false));
  const sharingSecond = counter(contents, headingAfterH1);
  const inLanguage = counter(contents, () => ({ text: '' }));
  const written = (content: Content): Title | undefined => {
    const own =
      content.meta.title ??
      firstH1(content, false)?.text ??
      (sharingRawH1(content) > 1 ? undefined : firstH1(content, true)?.text);
    const isBanner =
      content.meta.title === undefined &&
      sharingH1(content) >= Math.max(BANNER.pages, inLanguage(content) * BANNER.share);
    const second =
      isBanner && content.key !== HOME_KEY && sharingSecond(content) === 1 ? headingAfterH1(content) : undefined;
    if (second)
      return { title: second.text, titleIsInferred: false, hasBanner: isNear(firstH1(content, false), second) };
    return own || content.file === version.readme
      ? { title: own ?? '', titleIsInferred: false, hasBanner: false }
      : undefined;
  };
  const titles = contents.map(written);
  const sharingSubheading = counter(
    contents.filter((_, index) => !titles[index]),
    firstSubheading,
  );
  return contents.map((content, index) => {
    return {
      ...content,
      ...(titles[index] ??
        inferredTitle(content, sharingSubheading(content) > 1 ? undefined : firstSubheading(content))),
    };
  });
}

/** Whether the page's only H1 is HTML that other pages have too. */
function hasOnlyBanner(content: Content): boolean {
  return content.titleIsInferred && firstH1(content, true) !== undefined;
}

function inferredTitle(content: Content, heading: Heading | undefined): Title {
  const { key, meta } = content;
  const banner = firstH1(content, true);
  const hasBanner = isNear(banner, heading);
  const name = nameOf(nameOf(key) === 'index' ? parentOf(key) : key);
  const title =
    key === HOME_KEY && !hasBanner
      ? (meta.hero?.name ?? banner?.text ?? heading?.text ?? '')
      : (heading?.text ?? (key === NOT_FOUND_KEY ? '404' : titleFromName(name)));
  return { title, titleIsInferred: true, hasBanner };
}

function isNear(banner: Heading | undefined, heading: Heading | undefined): boolean {
  return !!banner && !!heading && heading.line > banner.line && heading.line - banner.line <= BANNER_REACH;
}

function firstH1({ document }: Content, raw: boolean): Heading | undefined {
  return document.summary.headings.find((found) => found.level === 1 && found.raw === raw && found.text !== '');
}

function firstSubheading({ document }: Content): Heading | undefined {
  return document.summary.headings.find(({ level, text }) => level > 1 && text !== '');
}

function headingAfterH1({ document }: Content): Heading | undefined {
  const [first, second] = document.summary.headings;
  return first?.level === 1 && second?.text !== '' ? second : undefined;
}

/** Returns a function that tells how many pages in a page's language have the same heading as it. */
function counter(
  contents: Content[],
  headingOf: (content: Content) => { text: string } | undefined,
): (content: Content) => number {
  const idOf = (content: Content): string | undefined => {
    const heading = headingOf(content);
    return heading && `${content.locale.code}/${heading.text}`;
  };
  const counts = new Map<string | undefined, number>();
  for (const id of contents.map(idOf)) if (id !== undefined) counts.set(id, (counts.get(id) ?? 0) + 1);
  return (content) => counts.get(idOf(content)) ?? 0;
}

/** Many notebooks open with code, so theirs is always inferred. */
function lacksTitle({ titleIsInferred, file }: Content): boolean {
  return titleIsInferred && !isNotebookPage(file);
}

/** Drops the pages that have no title of their own and are not to get one. */
export function withoutSkipped(site: SiteContext, version: VersionSource, contents: Content[]): Content[] {
  const { inferTitles, skipUntitledMarkdown } = site.settings;
  return contents.filter((content) => {
    if (!lacksTitle(content) || inferTitles || isBroken(content)) return true;
    if (isOptional(version, content)) leaveOutOptional(version, content, 'it has no title');
    else if (!skipUntitledMarkdown) return true;
    else {
      version.files.publication.withhold(content.file, { kind: 'unpublished', reason: 'it has no title' });
      const message = 'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.';
      version.report(notice('page-untitled-skipped', message, { file: content.file }));
    }
    return false;
  });
}

/** The title that a sidebar gives a page beats an inferred one. */
export function withSidebarTitles(contents: Content[], sidebars: ReadonlyMap<Locale, WrittenSidebars>): Content[] {
  if (!contents.some(({ titleIsInferred }) => titleIsInferred)) return contents;
  const titles = new Map([...sidebars].map(([locale, written]) => [locale, titlesByStem(written, locale)]));
  return contents.map((content) => {
    const title = content.titleIsInferred ? titles.get(content.locale)?.get(stemOf(content.file)) : undefined;
    return title ? { ...content, title, titleIsInferred: false, hasBanner: false } : content;
  });
}

/** Other generators name every page somehow, so beside one of them a title is always inferred. */
export function reportUntitled(site: SiteContext, version: VersionSource, contents: Content[]): void {
  if (site.settings.inferTitles || version.isPast || version.policy.reporting === 'lenient') return;
  const untitled = contents.filter((content) => lacksTitle(content) && !isBroken(content));
  if (!untitled[0]) return;
  const message = [
    `${untitled.length === 1 ? 'This file has' : `These ${untitled.length} files have`} no title:`,
    ...untitled.map(
      (content) =>
        `  ${site.displayPath(content.file)}${hasOnlyBanner(content) ? ' (other pages have the same <h1>)' : ''}`,
    ),
    'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.',
  ].join('\n');
  version.report(error('page-untitled', message, untitled.length === 1 ? { file: untitled[0].file, line: 1 } : {}));
}

function titlesByStem({ configured, summaries }: WrittenSidebars, locale: Locale): Map<string, string> {
  const titles = new Map<string, string>();
  const read = (folder: string, { title: written, titles: translated, link, items = [] }: SidebarEntry): void => {
    const { path, fragment } = splitUrl(link ?? '');
    const stem = stemOf(joinPath(folder, decodeLeniently(path).normalize()));
    const title = translated?.[locale.code] ?? written;
    if (title && path && !fragment && !titles.has(stem)) titles.set(stem, title);
    for (const item of items) read(folder, item);
  };
  for (const { folder, entries } of [...configured.values(), ...summaries.values()])
    for (const entry of entries) read(folder, entry);
  return titles;
}

/** A file and a link to it have the same stem, whether or not the link has the extension. */
function stemOf(path: string): string {
  return (/\.(?:mdx?|markdown|ipynb|py|html)$/i.test(path) ? withoutExtension(path) : path).replace(/\/index$/, '');
}
