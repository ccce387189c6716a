import { about, notice } from '../../core/diagnostic.js';
import { defaultEdition } from '../../site/editions.js';
import type { Rule } from '../rule.js';

export const translationStale: Rule = {
  name: 'translation-stale',
  *check(pages, site) {
    for (const { page, content } of pages) {
      const original = defaultEdition(site.current).byKey.get(page.key)?.content;
      if (!original?.committedAt || !content.committedAt || original.committedAt <= content.committedAt) continue;
      const message = `${site.displayPath(original.file)} changed on ${original.committedAt.slice(0, 10)}, after this translation did (${content.committedAt.slice(0, 10)}). Bring the translation up to date.`;
      yield about([], notice('translation-stale', message, { file: content.file }));
    }
  },
};
