import { warning } from '../../core/diagnostic.js';
import type { Rule } from '../rule.js';

const VAGUE = /^(?:(?:click|see|go|read|tap) )?(?:here|this(?: link| page| one)?|link|more)[.!:]?$/i;

export const linkText: Rule = {
  name: 'link-text',
  *check(pages) {
    for (const link of pages.flatMap(({ facts }) => facts.links)) {
      if (!VAGUE.test(link.text.trim())) continue;
      yield warning(
        'link-text',
        `The link text "${link.text.trim()}" says nothing out of context. Use words that name its target.`,
        link,
      );
    }
  },
};
