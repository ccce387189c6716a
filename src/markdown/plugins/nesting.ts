import { LIMITS } from '../../core/limits.js';
import { placeOfLine } from '../lines.js';
import { pageOf } from '../page.js';
import { stateOf, type Plugin } from '../plugin.js';

const depthOf = stateOf(() => ({ blocks: 0 }));

/** markdown-it drops what is nested too deeply without a word. This reports it. */
export const nesting: Plugin = {
  syntax(md) {
    // A list or a callout takes two of markdown-it's levels.
    md.set({ maxNesting: 2 * LIMITS.nesting + 2 });
    const tokenize = md.block.tokenize.bind(md.block);
    md.block.tokenize = (state, startLine, endLine) => {
      const depth = depthOf(state.env);
      if (depth.blocks > LIMITS.nesting) {
        pageOf(state).reportTooDeep('Lists, quotes and callouts', placeOfLine(state, startLine));
        state.line = endLine;
        return;
      }
      depth.blocks++;
      tokenize(state, startLine, endLine);
      depth.blocks--;
    };
  },
};
