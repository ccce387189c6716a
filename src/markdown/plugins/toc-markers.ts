import { lineStartingWith } from '../lines.js';
import type { Plugin } from '../plugin.js';

/** `[[toc]]` and `[TOC]` are dropped: the theme gives every page its table of contents. */
export const tocMarkers: Plugin = {
  syntax(md) {
    md.block.ruler.before('lheading', 'toc_marker', (state, line) => {
      if (!/^(?:\[\[(?:toc|TOC|_TOC_)\]\]|\[TOC\])$/.test(lineStartingWith(state, line, '[') ?? '')) return false;
      state.line = line + 1;
      return true;
    });
  },
};
