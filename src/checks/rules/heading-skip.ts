import { about, warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const headingSkip: Rule = {
  name: 'heading-skip',
  *check(pages) {
    for (const { content } of pages) {
      // The title is the H1, written or not.
      let above = 1;
      const reported = new Set<string>();
      for (const { level, text, line, file = content.file } of content.document.summary.headings) {
        // A page that skips a level tends to do so throughout, and one finding tells its author.
        if (level > above + 1 && !reported.has(`${above}-${level}`)) {
          reported.add(`${above}-${level}`);
          const message = `"${text}" is a level ${level} heading under one of level ${above}, which misleads screen readers. Make it, and any like it, level ${above + 1}.`;
          yield about([text], warning('heading-skip', message, { file, line }));
        }
        above = level;
      }
    }
  },
};
