import { about, notice } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

const SHOWN_BY_SEARCH_ENGINES = 160;

export const descriptionLength: Rule = {
  name: 'description-length',
  *check(pages) {
    for (const { content } of pages) {
      const { lines } = content.document.summary.frontMatter;
      const length = [...(content.meta.seoDescription ?? content.meta.description ?? '')].length;
      if (length <= SHOWN_BY_SEARCH_ENGINES) continue;
      const message = `The description has ${length} characters, and search engines show about ${SHOWN_BY_SEARCH_ENGINES}. Shorten it.`;
      const line = lines['/seo/description'] ?? lines['/description'] ?? lines['/summary'] ?? lines['/excerpt'] ?? 1;
      yield about([], notice('description-length', message, { file: content.file, line }));
    }
  },
};
