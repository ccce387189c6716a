import { error, notice } from '../../core/diagnostic.js';
import { nameOf, parentOf } from '../../core/paths.js';
import type { Heading } from '../../markdown/document.js';
import { HOME_KEY, NOT_FOUND_KEY } from '../editions.js';
import { titleFromName } from '../names.js';
import type { Content, Site, SiteVersion } from '../site.js';

/** A heading this near a banner belongs to it: one line each, and room for blank lines and an anchor. */
const BANNER_REACH = 4;

/** Titles every page, and returns those that are published. A broken page has been reported already. */
export function assignTitles(
  site: Site,
  version: SiteVersion,
  contents: Content[],
  isBroken: (content: Content) => boolean,
): Content[] {
  const { inferTitles, skipUntitledMarkdown } = site.settings;
  const isBanner = sharedBy(contents, (content) => firstH1(content, true));
  const untitled: Content[] = [];
  for (const content of contents) {
    const heading = firstH1(content, false) ?? (isBanner(content) ? undefined : firstH1(content, true));
    content.title = content.meta.title ?? heading?.text ?? (content.file === version.readme ? site.title : '');
    if (content.title === '' && !isBroken(content)) untitled.push(content);
  }

  if (inferTitles || (version.ref !== undefined && !skipUntitledMarkdown)) {
    const isCommon = sharedBy(untitled, nextHeading);
    for (const content of untitled) inferTitle(site, content, isCommon(content) ? undefined : nextHeading(content));
  } else if (skipUntitledMarkdown) {
    for (const { file } of untitled) {
      version.files.omissions.set(file, { kind: 'unpublished', reason: 'it has no title' });
      const message = 'This file is left out, because it has no title. Add a "# Heading" or a "title" to publish it.';
      version.report(notice('page-untitled-skipped', message, { file }));
    }
    const skipped = new Set(untitled);
    return contents.filter((content) => !skipped.has(content));
  } else if (untitled[0]) {
    const list = untitled.map(
      (content) => `  ${site.displayPath(content.file)}${isBanner(content) ? ' (other pages have the same <h1>)' : ''}`,
    );
    const message = [
      `${untitled.length === 1 ? 'This file has' : `These ${untitled.length} files have`} no title:`,
      ...list,
      'Add a "# Heading" or a front matter "title". Or set infer-titles to name such pages by their first heading or file name, or skip-untitled-markdown to leave them out.',
    ].join('\n');
    version.report(error('page-untitled', message, untitled.length === 1 ? { file: untitled[0].file, line: 1 } : {}));
  }
  return contents;
}

function inferTitle(site: Site, content: Content, heading: Heading | undefined): void {
  const banner = firstH1(content, true);
  const followsBanner = banner && heading && heading.line > banner.line && heading.line - banner.line <= BANNER_REACH;
  const isHome = content.key === HOME_KEY;
  const name = nameOf(nameOf(content.key) === 'index' ? parentOf(content.key) : content.key);
  content.titleIsInferred = true;
  content.hasBanner = Boolean(followsBanner);
  if (isHome && !followsBanner) content.title = content.meta.hero?.name ?? banner?.text ?? heading?.text ?? site.title;
  else content.title = heading?.text ?? (content.key === NOT_FOUND_KEY ? '404' : titleFromName(name));
}

function firstH1(content: Content, raw: boolean): Heading | undefined {
  return content.document.summary.headings.find((found) => found.level === 1 && found.raw === raw && found.text !== '');
}

function nextHeading(content: Content): Heading | undefined {
  return content.document.summary.headings.find(({ level, text }) => level > 1 && text !== '');
}

/** Tells whether another page in the same language has the same heading. */
function sharedBy(
  contents: Content[],
  headingOf: (content: Content) => Heading | undefined,
): (content: Content) => boolean {
  const idOf = (content: Content): string | undefined => {
    const heading = headingOf(content);
    return heading && `${content.locale.code}/${heading.text}`;
  };
  const counts = new Map<string | undefined, number>();
  for (const id of contents.map(idOf)) if (id !== undefined) counts.set(id, (counts.get(id) ?? 0) + 1);
  return (content) => (counts.get(idOf(content)) ?? 0) > 1;
}
