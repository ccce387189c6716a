import type { JsonObject } from '../../core/json.js';
import { findInclude, readFile } from '../../markdown/includes/read-include.js';
import { defineMacros } from '../../markdown/math/macros.js';
import type { PageState } from '../../markdown/page-state.js';

/** Reads the macros of mdbook-katex, one `\name:{meaning}` a line, for a page that may have a formula. */
export function useKatexMacros(path: string, page: PageState): void {
  const file = findInclude({ path, folders: [''] }, page);
  const text = (file === undefined ? undefined : readFile(file, page.start, page)?.text) ?? '';
  const macros: JsonObject = {};
  for (const [, name = '', meaning = ''] of text.matchAll(/^(\\[^\s:]+):(.*)$/gm)) macros[name] = meaning;
  defineMacros(macros, page);
}
