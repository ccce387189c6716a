import { codeBlock, diagramBlock } from '../code/code-block.js';
import { parseFenceInfo, type FenceInfo } from '../code/fence-info.js';
import type { SourceLine } from '../document.js';
import type { PageState } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { element, hasClass, text } from '../tree/nodes.js';

/** Code blocks and diagrams. */
export const code: Plugin = {
  tokens: {
    fence({ content, info: written, place }, page) {
      const info = parseFenceInfo(page.parser.md.utils.unescapeAll(written));
      // A drawing, such as a tree of files, has no language to name.
      if (!info.language && !/[\u2500-\u257f]/.test(content)) page.bareFences.push(place);
      return addCode(content.replace(/\n$/, ''), info, place, page);
    },
    code_block: ({ content, place }, page) => addCode(content.slice(0, -1), { language: '', marked: [] }, place, page),
    included_code: ({ content, meta, place }, page) => addCode(content, meta?.info as FenceInfo, place, page),
  },
};

async function addCode(source: string, info: FenceInfo, place: SourceLine, page: PageState): Promise<void> {
  const { tree } = page;
  const isDiagram = info.language === 'mermaid' || info.language === 'mmd';
  page.hasDiagram ||= isDiagram;
  // Directly in a group of tabs, each block is a tab and its title is the label.
  const isTab = hasClass(tree.current, 'zp-tabs');
  const block = isDiagram
    ? diagramBlock(source, place)
    : await codeBlock(source, isTab ? { ...info, title: '' } : info, place);
  if (!isTab) return tree.append(block);
  const name = info.title ?? info.tabLabel ?? (info.language || 'text');
  const label = element('p', { class: 'zp-tab__label' }, place, [text(name, place)]);
  tree.append(element('div', { class: 'zp-tab' }, place, [label, block]));
}
