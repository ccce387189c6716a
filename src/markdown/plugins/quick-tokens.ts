import type { MarkdownIt, Token } from 'markdown-it';
import type { Plugin } from '../plugin.js';

/**
 * markdown-it's own `push`, with tokens that are cheaper to make: its build sets each field of a Token through a
 * helper, which took a twentieth of all parsing. A test holds that the tokens are the same.
 */
export const quickTokens: Plugin = {
  syntax(md) {
    const newToken = tokenMaker(md);
    md.block.State = class extends md.block.State {
      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        if (nesting < 0) this.level--;
        const token = newToken(type, tag, nesting, this.level);
        token.block = true;
        if (nesting > 0) this.level++;
        this.tokens.push(token);
        return token;
      }
    };
    md.inline.State = class extends md.inline.State {
      override pushPending(): Token {
        const token = newToken('text', '', 0, this.pendingLevel);
        token.content = this.pending;
        this.pending = '';
        this.tokens.push(token);
        return token;
      }

      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        if (this.pending) this.pushPending();
        if (nesting < 0) {
          this.level--;
          this.delimiters = this._prev_delimiters.pop() ?? [];
        }
        const token = newToken(type, tag, nesting, this.level);
        if (nesting > 0) {
          this.level++;
          this._prev_delimiters.push(this.delimiters);
          this.delimiters = [];
        }
        this.pendingLevel = this.level;
        this.tokens.push(token);
        this.tokens_meta.push(nesting > 0 ? { delimiters: this.delimiters } : undefined);
        return token;
      }
    };
  },
};

function tokenMaker(md: MarkdownIt): (type: string, tag: string, nesting: Token['nesting'], level: number) => Token {
  Object.setPrototypeOf(QuickToken.prototype, new md.core.State('', md, {}).Token.prototype);
  return (type, tag, nesting, level) => new QuickToken(type, tag, nesting, level) as unknown as Token;
}

class QuickToken {
  attrs = null;
  map = null;
  children = null;
  content = '';
  markup = '';
  info = '';
  meta = null;
  block = false;
  hidden = false;
  place = undefined;

  constructor(
    readonly type: string,
    readonly tag: string,
    readonly nesting: number,
    readonly level: number,
  ) {}
}
