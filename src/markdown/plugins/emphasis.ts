import cjkFriendly from 'markdown-it-cjk-friendly';
import { addPairedMark } from '../paired-marks.js';
import type { Plugin } from '../plugin.js';

/** Emphasis beside CJK punctuation, and GitHub's `~one tilde~`, which MkDocs reads as a subscript. */
export const emphasis: Plugin = {
  syntax(md, { mkdocsFolder }) {
    md.use(cjkFriendly);
    addPairedMark(md, '~', mkdocsFolder === undefined ? 's' : 'sub');
  },
};
