import type { Env, MarkdownIt, Token } from 'markdown-it';
import { LineCounter } from '../lines.js';
import { pageOf } from '../page-state.js';
import type { Plugin } from '../plugin.js';
import { addInline, INLINE_SYNTAX } from '../tokens.js';
import { element, text } from '../tree/nodes.js';

/** A block's text. It is parsed only as it joins the tree, so a huge page never holds all its inline tokens. */
export const inline: Plugin = {
  syntax(md) {
    md.inline.ruler.at('text', (state, silent) => {
      INLINE_SYNTAX.lastIndex = state.pos;
      const end = Math.min(INLINE_SYNTAX.exec(state.src)?.index ?? Infinity, state.posMax);
      if (end === state.pos) return false;
      if (!silent) state.pending += state.src.slice(state.pos, end);
      state.pos = end;
      return true;
    });

    md.inline.State = class extends md.inline.State {
      private readonly lines: LineCounter;

      constructor(source: string, parser: MarkdownIt, env: Env, tokens: Token[]) {
        super(source, parser, env, tokens);
        this.lines = new LineCounter(source, pageOf(this).start);
      }

      override pushPending(): Token {
        const token = super.pushPending();
        token.place = this.lines.at(this.pos - token.content.length);
        return token;
      }

      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        const token = super.push(type, tag, nesting);
        token.place = this.lines.at(this.pos);
        return token;
      }
    };
  },

  tokens: {
    inline: ({ content, place }, page) => addInline(content, place, page),
    softbreak({ place }, { tree }) {
      tree.append(text('\n', place));
    },
    hardbreak({ place }, { tree }) {
      tree.append(element('br', {}, place));
      tree.append(text('\n', place));
    },
    code_inline({ content, place }, { tree }) {
      tree.append(element('code', {}, place, [text(content, place)]));
    },
  },
};
