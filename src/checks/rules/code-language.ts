import { about, warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const codeLanguage: Rule = {
  name: 'code-language',
  *check(pages) {
    for (const { facts } of pages) {
      const [first, ...others] = facts.bareFences;
      if (!first) continue;
      const lines = others.filter(({ file }) => file === first.file).map(({ line }) => line);
      const also =
        lines.length === 0
          ? ''
          : ` (nor ${lines.length === 1 ? 'has the one at line' : 'have those at lines'} ${lines.join(', ')})`;
      yield about(
        [],
        warning(
          'code-language',
          `This code block has no language${also}. Name one after the opening fence, or "text" for none.`,
          first,
        ),
      );
    }
  },
};
