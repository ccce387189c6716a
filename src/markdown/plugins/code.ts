import { codeBlock, diagramBlock } from '../code/code-block.js';
import { parseFenceInfo } from '../code/fence-info.js';
import type { Plugin } from '../plugin.js';

export const code: Plugin = {
  tokens: {
    async fence({ content, info: written, place }, page) {
      const info = parseFenceInfo(page.parser.md.utils.unescapeAll(written));
      const source = content.replace(/\n$/, '');
      if (!info.language) page.bareFences.push(place);
      page.hasDiagram ||= info.language === 'mermaid';
      page.tree.append(
        info.language === 'mermaid' ? diagramBlock(source, place) : await codeBlock(source, info, place),
      );
    },
    async code_block({ content, place }, { tree }) {
      tree.append(await codeBlock(content.slice(0, -1), { language: '', marked: [] }, place));
    },
  },
};
