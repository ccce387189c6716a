import MarkdownIt from 'markdown-it';
import { LIMITS } from '../../core/limits.js';
import { placeOfLine } from '../lines.js';
import { pageOf } from '../page-state.js';
import { stateOf, type Plugin } from '../plugin.js';

const depthOf = stateOf(() => ({ blocks: 0, inline: 0 }));

/** An image's alt text is parsed anew, and so is that of each image in it. Deeper than this, it stays as typed. */
const MAX_ALT_DEPTH = 2;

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

    const parse = md.inline.parse.bind(md.inline);
    md.inline.parse = (source, parser, env, tokens) => {
      const depth = depthOf(env);
      if (depth.inline++ <= MAX_ALT_DEPTH) parse(source, parser, env, tokens);
      else tokens.push(Object.assign(new MarkdownIt.Token('text', '', 0), { content: source }));
      depth.inline--;
    };
  },
};
