import MarkdownIt, { type Token } from 'markdown-it';
import type { SidebarEntry } from '../../config/config.js';
import { joinPath } from '../../core/paths.js';
import { decodeText } from '../../core/text.js';
import { decodeLeniently } from '../../core/urls.js';
import type { SourceTree } from '../../repository/source-tree.js';

export const SUMMARY = 'SUMMARY.md';

export interface Summary {
  entries: SidebarEntry[];
  /** In reading order, from the source folder. */
  chapters: string[];
}

/** Undefined if the folder has no `SUMMARY.md`. */
export function readSummary(tree: SourceTree, sourceFolder: string): Summary | undefined {
  const file = joinPath(sourceFolder, SUMMARY);
  if (tree.kind(file) !== 'file') return undefined;
  const md = new MarkdownIt({ html: true });
  md.normalizeLink = (url) => url;
  const entries = entriesOf(md.parse(decodeText(tree.read(file), file, () => undefined) ?? '', {}), file);
  return { entries, chapters: chaptersOf(entries) };
}

function entriesOf(tokens: Token[], file: string): SidebarEntry[] {
  const root: SidebarEntry[] = [];
  /** The list items that are open, outermost first. Each is empty until its link is met. */
  const open: (SidebarEntry | undefined)[] = [];
  let part = root;
  let chapterCount = 0;

  for (const [index, token] of tokens.entries()) {
    if (token.type === 'list_item_open') open.push(undefined);
    else if (token.type === 'list_item_close') open.pop();
    if (token.type !== 'inline') continue;

    const opener = tokens[index - 1];
    const links = linksIn(token, file);
    const [link] = links;
    if (opener?.type === 'heading_open') {
      // The first heading is the file's own title, and only level one names a part.
      const isTitle = tokens.findIndex(({ type }) => type !== 'html_block') === index - 1;
      const title = textOf(token.children ?? []);
      if (!isTitle && opener.tag === 'h1' && title) root.push({ title, items: (part = []), collapsed: false });
    } else if (open.length === 0) {
      // Chapters before and after the numbered ones belong to no part.
      (part.length === 0 ? part : root).push(...links);
    } else if (link && !open.at(-1)) {
      const parent = open.findLast(Boolean);
      const siblings = parent ? (parent.items ??= []) : part;
      link.number = parent ? `${parent.number}${siblings.length + 1}.` : `${++chapterCount}.`;
      siblings.push(link);
      open[open.length - 1] = link;
    }
  }
  return root;
}

/** A draft chapter, `[Title]()`, has no `link`. */
function linksIn({ children, map }: Token, file: string): SidebarEntry[] {
  const links: SidebarEntry[] = [];
  const tokens = children ?? [];
  let line = (map?.[0] ?? 0) + 1;
  let start = 0;
  tokens.forEach(({ type }, index) => {
    if (type.endsWith('break')) line++;
    else if (type === 'link_open') start = index;
    else if (type === 'link_close') {
      const target = String(tokens[start]?.attrGet('href') ?? '');
      const link = target.includes('://') ? target : joinPath(target.replaceAll('\\', '/'));
      const title = textOf(tokens.slice(start, index));
      links.push({ ...(title && { title }), ...(link && { link }), place: { file, line } });
    }
  });
  return links;
}

function textOf(tokens: Token[]): string {
  const words = tokens.map(({ type, content }) =>
    type.endsWith('break') ? ' ' : type === 'html_inline' ? '' : content,
  );
  return words.join('').trim();
}

function chaptersOf(entries: SidebarEntry[]): string[] {
  return entries.flatMap(({ link, items = [] }) => [
    ...(link && !link.includes('://') ? [decodeLeniently(link).normalize()] : []),
    ...chaptersOf(items),
  ]);
}
