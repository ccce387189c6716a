import { escapeHtml } from '../../../core/escape.js';
import { codeBlock, diagramBlock } from '../../../markdown/code/code-block.js';
import { parseFenceInfo } from '../../../markdown/code/fence-info.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { visitElements, type Element } from '../../../markdown/tree/nodes.js';

/** Code that Liquid gives. Unlike a fence, one line of HTML may stand anywhere: in a list, a table or raw HTML. */
export function highlighted(code: string, info: string): string {
  const text = escapeHtml(code).replaceAll('\n', '&#10;');
  return `<pre data-highlight="${escapeHtml(info)}">${text}</pre>`;
}

/** Makes a code block of each `highlighted` element. */
export const highlightedCode: Plugin = {
  finish(page) {
    if (!page.mentions(/data-highlight=/)) return undefined;
    const found: Element[] = [];
    visitElements(page.tree.root, (element) => {
      if (element.tag === 'pre' && 'data-highlight' in element.attributes) found.push(element);
    });
    const replace = async (element: Element): Promise<void> => {
      const code = element.children.map((node) => ('text' in node ? node.text : '')).join('');
      const info = parseFenceInfo(element.attributes['data-highlight'] ?? '');
      const isDiagram = info.language === 'mermaid';
      page.hasDiagram ||= isDiagram;
      Object.assign(
        element,
        isDiagram ? diagramBlock(code, element.place) : await codeBlock(code, info, element.place),
      );
    };
    return Promise.all(found.map(replace)).then(() => undefined);
  },
};
