import type { Token } from 'markdown-it';
import { countElement } from '../counting.js';
import { pageOf } from '../page-state.js';
import type { Plugin } from '../plugin.js';

/** A heading also makes an id, a permalink, an outline entry and a section to search. */
const HEADING_WEIGHT = 10;

/** Stops a page whose pieces are so many that they would exhaust the memory, however few its bytes. */
export const size: Plugin = {
  syntax(md) {
    md.block.State = class extends md.block.State {
      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        if (nesting >= 0) countElement(pageOf(this), type === 'heading_open' ? HEADING_WEIGHT : 1);
        return super.push(type, tag, nesting);
      }
    };
    md.inline.State = class extends md.inline.State {
      override push(type: string, tag: string, nesting: Token['nesting']): Token {
        countElement(pageOf(this));
        return super.push(type, tag, nesting);
      }
    };
  },
};
