import cjkFriendly from 'markdown-it-cjk-friendly';
import { addPairedMark } from '../paired-marks.js';
import { hasFeature, type Plugin } from '../plugin.js';

/** Emphasis beside CJK punctuation, and GitHub's `~one tilde~`, which some dialects read as a subscript. */
export const emphasis: Plugin = {
  syntax(md, options) {
    md.use(cjkFriendly);
    addPairedMark(md, '~', hasFeature(options, 'subscript') ? 'sub' : 's');
  },
};
