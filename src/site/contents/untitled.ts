import type { SidebarEntry } from '../../config/config.js';
import { error, notice } from '../../core/diagnostic.js';
import { joinPath } from '../../core/paths.js';
import { decodeLeniently, splitUrl } from '../../core/urls.js';
import type { Content, Locale, SiteContext, VersionSource, WrittenSidebars } from '../site.js';
import { isBroken, isOptional, leaveOutOptional, withoutExtension } from './candidates.js';
import { hasOnlyBanner } from './titles.js';

/** Drops the pages that have no title of their own and are not to get one. */
export function withoutSkipped(site: SiteContext, version: VersionSource, contents: Content[]): Content[] {
  const { inferTitles, skipUntitledMarkdown } = site.settings;
  return contents.filter((content) => {
    if (!content.titleIsInferred || inferTitles || isBroken(content)) return true;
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
  const untitled = contents.filter((content) => content.titleIsInferred && !isBroken(content));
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

/** The same for a file and for a link to it, with or without its extension. */
function stemOf(path: string): string {
  return (/\.(?:mdx?|markdown|html)$/i.test(path) ? withoutExtension(path) : path).replace(/\/index$/, '');
}
