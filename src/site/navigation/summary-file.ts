import type { SidebarEntry } from '../../config/config.js';
import { decodeText } from '../../core/text.js';
import type { SourceTree } from '../../repository/source-tree.js';
import { splitFrontMatter } from '../../source/front-matter.js';

interface SummaryEntry {
  title?: string;
  target?: string;
  line?: number;
  children: SummaryEntry[];
}

const ignore = (): void => undefined;

/** The entries of a `SUMMARY.md`, if it holds only headings and lists of links. */
export async function readSummaryFile(tree: SourceTree, file: string): Promise<SidebarEntry[] | undefined> {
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
