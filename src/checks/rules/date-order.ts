import { about, warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const dateOrder: Rule = {
  name: 'date-order',
  *check(pages) {
    for (const { content } of pages) {
      const { date, updated } = content.meta;
      if (!date || !updated) continue;
      const [written, changed] = [date.value.slice(0, 10), updated.value.slice(0, 10)];
      if (changed >= written) continue;
      const message = `This page was updated on ${changed}, before its date of ${written}. Correct one of them.`;
      yield about([], warning('date-order', message, { file: content.file, line: updated.line }));
    }
  },
};
