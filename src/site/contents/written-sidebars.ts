import type { SidebarEntry, Sidebars } from '../../config/config.js';
import { nameOf, parentOf } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { splitFrontMatter } from '../../source/front-matter.js';
import type { Content, Locale, SiteContext, VersionSource, WrittenSidebar, WrittenSidebars } from '../site.js';
import { contentsIn, languageOf, publishedPageOf } from './dialect-view.js';
import { splitLocale } from './locales.js';

/** A `SUMMARY.md` that is navigation and no page. `path` is its folder, as in a page's key. */
export interface Summary extends WrittenSidebar {
  file: string;
  path: string;
}

interface SummaryEntry {
  title?: string;
  target?: string;
  line?: number;
  children: SummaryEntry[];
}

const ignore = (): void => undefined;

export async function readSummaries(site: SiteContext, version: VersionSource): Promise<Summary[]> {
  const { summaryFile } = version.policy;
  if (summaryFile === 'page') return [];
  const summaries: Summary[] = [];
  for (const { file, path: sitePath } of version.files.pages.values()) {
    const { locale = site.locales[0], path } = splitLocale(sitePath, site.locales);
    if (!/^summary\.md$/i.test(nameOf(path)) || version.files.publication.omissions.has(file)) continue;
    const entries = await readSummaryFile(version.tree, file);
    // A book's summary is no page, whatever else it holds.
    if (!entries && !(summaryFile === 'sidebar' && nameOf(path) === 'SUMMARY.md')) continue;
    version.files.publication.withhold(file, { kind: 'navigation', reason: 'it is the navigation, not a page' });
    summaries.push({ file, path: parentOf(path), folder: parentOf(file), locale, entries: entries ?? [] });
  }
  return summaries;
}

/** A language's own sidebars beat the default language's. */
export function writtenSidebarsOf(
  site: SiteContext,
  version: VersionSource,
  { summaries, contents }: { summaries: Summary[]; contents: Content[] },
  locale: Locale,
): WrittenSidebars {
  const inOrder = [site.locales[0], locale].flatMap((wanted) =>
    summaries.filter((summary) => summary.locale === wanted && summary.entries.length > 0),
  );
  const derived = version.conventions.sidebars?.(
    version.sidebars,
    contentsIn(site, contents, locale).map((content) => publishedPageOf(site, content)),
    languageOf(site, locale),
  );
  return {
    configured: forLanguage(
      site,
      derived ?? version.sidebars,
      version.sourceFolder,
      locale,
      derived !== undefined && derived !== version.sidebars,
    ),
    summaries: new Map(inOrder.map((summary) => [summary.path, summary])),
  };
}

/** A path that starts with a language's folder is that language's. `isDerived`: all were made for this language. */
function forLanguage(
  site: SiteContext,
  sidebars: Sidebars,
  folder: string,
  locale: Locale,
  isDerived: boolean,
): Map<string, WrittenSidebar> {
  const all = Object.entries(sidebars).map(([written, entries]) => ({
    ...splitLocale(written, site.locales),
    entries,
  }));
  const own = all.filter((sidebar) => sidebar.locale === locale);
  const shared = all.filter((sidebar) => (sidebar.locale ?? site.locales[0]) === site.locales[0]);
  const chosen = own.length > 0 && locale !== site.locales[0] ? own : shared;
  const writtenIn = chosen === own || isDerived ? locale : site.locales[0];
  return new Map(chosen.map(({ path, entries }) => [path, { folder, locale: writtenIn, entries }]));
}

/** The entries of a `SUMMARY.md`, if it holds only headings and lists of links. */
async function readSummaryFile(tree: SourceTree, file: string): Promise<SidebarEntry[] | undefined> {
  const { markdown, lineOffset } = splitFrontMatter(decodeText(tree.read(file), file, ignore) ?? '', file, ignore);
  const sidebarEntryOf = ({ title, target, line, children }: SummaryEntry): SidebarEntry => {
    return { title, link: target || undefined, items: children.map(sidebarEntryOf), place: { file, line } };
  };
  return (await parseSummary(markdown, lineOffset))?.map(sidebarEntryOf);
}

async function parseSummary(markdown: string, lineOffset: number): Promise<SummaryEntry[] | undefined> {
  const { default: MarkdownIt } = await import('markdown-it');
  const tokens = new MarkdownIt({ html: true }).parse(markdown, {});
  const root: SummaryEntry[] = [];
  const items: SummaryEntry[] = [];
  let part = root;
  let links = 0;

  for (const [index, token] of tokens.entries()) {
    const line = (token.map?.[0] ?? 0) + lineOffset + 1;
    if (token.type === 'list_item_open') {
      const item: SummaryEntry = { line, children: [] };
      (items.at(-1)?.children ?? part).push(item);
      items.push(item);
    } else if (token.type === 'list_item_close') {
      const item = items.pop();
      if (item?.target === undefined && item?.children.length === 0) return undefined;
    } else if (token.type === 'hr') part = root;
    else if (token.type === 'inline') {
      const { found, otherText } = linksIn(token.children ?? [], line);
      const item = items.at(-1);
      links += found.length;
      if (tokens[index - 1]?.type === 'heading_open') {
        // The first heading is the file's own title; later ones name parts.
        if (index === 1 || (root.length === 0 && /^(?:summary|(?:table of )?contents)$/i.test(otherText))) continue;
        const group = found[0] ?? { title: otherText, children: [] };
        root.push(group);
        part = group.children;
      } else if (item && found.length === 0) item.title = otherText;
      else if (/\p{L}/u.test(otherText)) return undefined;
      else if (item) Object.assign(item, found[0], { children: item.children });
      else part.push(...found);
    } else if (
      token.type === 'html_block'
        ? !token.content.startsWith('<!--')
        : !/^(?:heading|paragraph|\w+_list)_/.test(token.type)
    ) {
      return undefined;
    }
  }
  return links > 0 ? root : undefined;
}

interface InlineToken {
  type: string;
  content: string;
  attrGet(name: string): unknown;
}

function linksIn(tokens: InlineToken[], firstLine: number): { found: SummaryEntry[]; otherText: string } {
  const found: SummaryEntry[] = [];
  let open: SummaryEntry | undefined;
  let otherText = '';
  let line = firstLine;
  for (const token of tokens) {
    const isBreak = token.type.endsWith('break');
    const text = isBreak ? ' ' : token.type === 'text' || token.type === 'code_inline' ? token.content : '';
    if (isBreak) line++;
    if (token.type === 'link_open')
      found.push((open = { title: '', target: String(token.attrGet('href')), line, children: [] }));
    else if (token.type === 'link_close') open = undefined;
    else if (open) open.title += text;
    else otherText += text;
  }
  return { found, otherText: otherText.trim() };
}
