import { warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

export const placeholder: Rule = {
  name: 'placeholder',
  *check(pages) {
    for (const { facts } of pages) {
      const seen = new Set<string>();
      for (const found of facts.placeholders) {
        // Filler text comes in runs, so a page is told once.
        if (/^lorem/i.test(found.marker) && seen.has('lorem')) continue;
        if (/^lorem/i.test(found.marker)) seen.add('lorem');
        yield warning(
          'placeholder',
          `Readers will see the placeholder in "${found.context}". Finish the text, or move the note into a <!-- comment -->.`,
          found,
        );
      }
    }
  },
};
