import deflist from 'markdown-it-deflist';
import { isMkdocs, type Plugin } from '../plugin.js';

/** A term on one line, and `: its meaning` below. */
export const definitionLists: Plugin = {
  when: isMkdocs,
  syntax: (md) => void md.use(deflist),
};
