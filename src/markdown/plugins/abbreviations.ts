import { countOutput } from '../counting.js';
import { lineStartingWith } from '../lines.js';
import { pageOf } from '../page-state.js';
import { hasFeature, stateOf, type Plugin } from '../plugin.js';
import { element, text } from '../tree/nodes.js';
import { rewriteText } from '../tree/rewrite-text.js';

/** Terms of several words are searched for one by one. Any past this many stay plain text. */
const MAX_PHRASES = 1000;
const REGEXP_SYNTAX = /[$()*+.?[\\\]^{|}]/g;

const meaningsOf = stateOf(() => new Map<string, string>());

/** `*[HTML]: Hyper Text Markup Language` explains each HTML in the page. */
export const abbreviations: Plugin = {
  when: (options) => hasFeature(options, 'abbreviations'),

  syntax(md) {
    md.block.ruler.before(
      'reference',
      'abbreviation',
      (state, line, _endLine, silent) => {
        const [, term, meaning = ''] =
          /^\*\[([^\]]{1,100})\] ?:(.*)$/.exec(lineStartingWith(state, line, '*[') ?? '') ?? [];
        if (!term) return false;
        if (silent) return true;
        meaningsOf(pageOf(state)).set(term, meaning.trim());
        state.line = line + 1;
        return true;
      },
      { alt: ['paragraph', 'reference'] },
    );
  },

  finish(page) {
    const meanings = meaningsOf(page);
    if (meanings.size === 0) return;
    // Single words are looked up, so that a long glossary costs no more than a short one.
    const phrases = [...meanings.keys()].filter((term) => /[^\p{L}\p{N}_]/u.test(term)).slice(0, MAX_PHRASES);
    const longestFirst = phrases.sort((a, b) => b.length - a.length);
    const choices = longestFirst.map((term) => term.replace(REGEXP_SYNTAX, '\\$&'));
    const word = String.raw`[\p{L}\p{N}_]`;
    rewriteText(page.tree.root, {
      pattern: new RegExp(`(?<!${word})(?:${[...choices, `${word}+`].join('|')})(?!${word})`, 'gu'),
      skips: ({ tag, origin }) => tag === 'abbr' || origin === 'autolink',
      replace([term], place) {
        const title = meanings.get(term);
        countOutput(page, title?.length ?? 0);
        return title ? element('abbr', { title }, place, [text(term, place)]) : undefined;
      },
    });
  },
};
