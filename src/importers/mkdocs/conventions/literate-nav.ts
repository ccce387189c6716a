import type { SidebarEntry } from '../../../config/config.js';
import { decodeText } from '../../../core/text.js';
import { decodeLeniently, isExternalUrl } from '../../../core/urls.js';
import type { Project } from '../../../source/conventions.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { targetOf, titleOf } from '../nav.js';

const ITEM = /^([ \t]*)(?:[-+*]|\d+\.) +(.{1,1000})/;
const LINK = /^\[(.*)\]\(<?([^()<>]*)>?\)$/;
const MAX_DEPTH = 32;

/** The list that the literate-nav plugin reads in a Markdown file: the one after `<!--nav-->`, or else the last. */
export function readLiterateNav(file: string, { tree, report }: Project): SidebarEntry[] | undefined {
  if (!mayInclude(tree, file) || tree.kind(file) !== 'file') return undefined;
  const lines = (decodeText(tree.read(file), file, report) ?? '').split('\n');
  const marker = lines.findIndex((line) => line.trim() === '<!--nav-->');
  let list: SidebarEntry[] | undefined;
  let open: { indent: number; entry: SidebarEntry }[] = [];

  for (let index = marker + 1; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const [, margin, text] = ITEM.exec(line) ?? [];
    if (margin === undefined || text === undefined) {
      if (!/^[^\s<]/.test(line)) continue;
      if (marker !== -1 && list) break;
      open = [];
      continue;
    }
    if (open.length === 0) list = [];
    const indent = margin.replaceAll('\t', '    ').length;
    open = open.filter((item) => item.indent < indent).slice(0, MAX_DEPTH);
    const entry = { ...entryOf(text.trim()), place: { file, line: index + 1 } };
    const parent = open.at(-1)?.entry;
    (parent ? (parent.items ??= []) : list)?.push(entry);
    open.push({ indent, entry });
  }
  return list;
}

function entryOf(text: string): SidebarEntry {
  const [, label, link] = LINK.exec(text) ?? [];
  const title = titleOf((label ?? text).replace(/\\(.)|`|\*\*/g, '$1')) || undefined;
  if (link) return { title, link: isExternalUrl(link) ? link : decodeLeniently(link) };
  return /^\S*\*\S*$/.test(text) && !/^\*\*\w/.test(text) ? targetOf(text.replaceAll('\\', '')) : { title };
}
