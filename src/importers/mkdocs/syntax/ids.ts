import type { PageState } from '../../../markdown/page-state.js';
import type { Plugin } from '../../../markdown/plugin.js';
import { hasClass, headingLevel, visitElements, type Element } from '../../../markdown/tree/nodes.js';
import { objectAt } from '../../../source/read-data.js';
import { headingText } from '../../shared/heading-text.js';
import { docstringIdPrefixes } from '../reference/syntax.js';
import { slugify, uniqueIds } from '../slugs.js';

function idsIn(page: PageState): Set<string> {
  const ids = new Set<string>();
  visitElements(page.tree.root, ({ attributes: { id }, origin }) => id && origin !== 'raw' && ids.add(id));
  return ids;
}

/** An icon or an emoji is a picture in MkDocs, and gives an id nothing. */
function wordsIn(label: Element): string {
  const words = headingText(label, (node) => (node.type === 'markup' && node.idText !== undefined ? '' : undefined));
  return words.replace(/\s+/g, ' ').trim();
}

/** The ids of Python-Markdown's `toc` extension, which passes over headings in raw HTML. */
export function headingIds(page: PageState): (heading: Element) => string | undefined {
  const rule = objectAt(page.options.dialect?.options.heading_ids);
  const unique = uniqueIds(idsIn(page));
  const prefixes = page.options.dialect?.options.mkdocstrings ? docstringIdPrefixes(page) : undefined;
  return (heading) => {
    if (heading.attributes.id || heading.origin === 'raw') return undefined;
    return unique((prefixes?.get(heading) ?? '') + slugify(wordsIn(heading), rule, 'ascii'));
  };
}

/** A tab has an id that links can name: its label's slug where the site asks for that, or else its position. */
export const tabIds: Plugin = {
  finish(page) {
    if (!page.mentions(/^[ \t>]*(?:===|\/\/\/+ tab)/m)) return;
    const rule = page.options.dialect?.options.tab_ids;
    const unique = uniqueIds(idsIn(page));
    let section = '';
    let groups = 0;
    visitElements(page.tree.root, (element) => {
      if (headingLevel(element)) section = element.attributes.id ?? '';
      if (!hasClass(element, 'zp-tabs')) return;
      groups++;
      const tabs = element.children.filter((child): child is Element => hasClass(child, 'zp-tab'));
      tabs.forEach(({ attributes, children: [label] }, index) => {
        if (attributes.id || label?.type !== 'element') return;
        const prefix = objectAt(rule).combine_header_slug && section ? `${section}-` : '';
        attributes.id = unique(
          rule ? prefix + slugify(wordsIn(label), objectAt(rule), 'lower') : `__tabbed_${groups}_${index + 1}`,
        );
      });
    });
  },
};
