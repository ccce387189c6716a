import type { Plugin } from '../plugin.js';
import { headingLevel, visitElements, type Element } from '../tree/nodes.js';

/**
 * Drops a hand-written id or `a[name]` that the page has already, as links to it work all the same. Headings keep
 * theirs, and the theme keeps those that start with `zp-`.
 */
export const uniqueIds: Plugin = {
  finish({ tree }) {
    const taken = new Set<string>();
    const others: Element[] = [];
    visitElements(tree.root, (element) => {
      const { id, name } = element.attributes;
      if (id && (headingLevel(element) || element.origin === 'added')) taken.add(id);
      else if (id !== undefined || name !== undefined) others.push(element);
    });

    const isFree = (id: string): boolean => id !== '' && !id.startsWith('zp-') && !taken.has(id);
    for (const { tag, attributes } of others) {
      const { id, name } = attributes;
      if (id !== undefined && !isFree(id)) delete attributes.id;
      if (tag === 'a' && name !== undefined) {
        if (isFree(name)) taken.add(name);
        else delete attributes.name;
      }
      if (id) taken.add(id);
    }
    // Crawlers count an `a` with nothing left on it as a broken link.
    for (const bare of others) if (bare.tag === 'a' && Object.keys(bare.attributes).length === 0) bare.tag = 'span';
  },
};
