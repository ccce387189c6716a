import { LATIN_RUN, losesOrder, RIGHT_TO_LEFT_LETTER } from '../direction.js';
import type { Plugin } from '../plugin.js';
import { added, text } from '../tree/nodes.js';
import { rewriteText } from '../tree/rewrite-text.js';

/** In a page with right-to-left text, names such as `2.x` and `C++` keep their order. */
export const latinRuns: Plugin = {
  finish(page) {
    if (!page.mentions(RIGHT_TO_LEFT_LETTER)) return;
    rewriteText(page.tree.root, {
      pattern: LATIN_RUN,
      replace: ([run], place) => (losesOrder(run) ? added('bdi', {}, place, [text(run, place)]) : undefined),
      skips: ({ tag }) => tag === 'bdi' || tag === 'bdo' || tag === 'svg',
    });
  },
};
