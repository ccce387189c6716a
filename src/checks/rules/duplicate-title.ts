import { about, notice } from '../../core/diagnostic.js';
import { isListed } from '../../site/editions.js';
import { titlePlace, type Rule } from '../rule.js';

export const duplicateTitle: Rule = {
  name: 'duplicate-title',
  *check(pages, site) {
    const firstFiles = new Map<string, string>();
    for (const { page, content } of pages.filter((audited) => isListed(audited.page))) {
      // Each book may have its own "Introduction".
      const id = [
        content.locale.code,
        site.positions.get(page)?.navigation.root.title,
        content.title.toLowerCase(),
      ].join('/');
      const first = firstFiles.get(id);
      if (first === undefined) firstFiles.set(id, content.file);
      else {
        const message = `${site.displayPath(first)} is also titled "${content.title}", so search results cannot tell them apart. Retitle one.`;
        yield about([content.title], notice('duplicate-title', message, titlePlace(content)));
      }
    }
  },
};
