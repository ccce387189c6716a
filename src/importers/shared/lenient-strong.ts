import type { Plugin } from '../../markdown/plugin.js';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** `**Note:**text` is bold in the older Markdowns, where CommonMark wants a space beside the punctuation. */
export const lenientStrong: Plugin = {
  syntax(md) {
    md.inline.State = class extends md.inline.State {
      override scanDelims(
        start: number,
        canSplitWord: boolean,
      ): { can_open: boolean; can_close: boolean; length: number } {
        const run = super.scanDelims(start, canSplitWord);
        if (run.length !== 2 || this.src[start] !== '*') return run;
        const [before, after] = [this.src.charAt(start - 1), this.src.charAt(start + 2)];
        return {
          length: run.length,
          can_open: run.can_open || (WORD_CHARACTER.test(before) && /\S/.test(after)),
          can_close: run.can_close || (/\S/.test(before) && WORD_CHARACTER.test(after)),
        };
      }
    };
  },
};
