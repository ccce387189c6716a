import type { PageState } from './page-state.js';
import { countOutput } from './counting.js';
import { stateOf } from './plugin.js';

/** `${{ name }}` belongs to a workflow, and a backslash shows the braces. */
const REFERENCE = /(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;
/** A variable's number between two noncharacters, which no syntax reads and no text is meant to hold. */
const MARK = /\ufdd0(\d+)\ufdd1/g;

/** The variables that a page has used. A mark holds a position in `values`. */
const usedBy = stateOf(() => ({ marks: new Map<string, string>(), values: [] as string[] }));

export function usesVariables(page: PageState): boolean {
  return usedBy(page).values.length > 0;
}

/** `text` with the value in place of each `{{ name }}` that the config defines. */
export function expandVariables(text: string, page: PageState): string {
  return fillVariables(markVariables(text, page), page);
}

/** Puts a mark in place of each defined name. It passes through parsing as a word, in a link's address too. */
export function markVariables(text: string, page: PageState): string {
  const { marks, values } = usedBy(page);
  return text.replace(REFERENCE, (written, name: string) => {
    const value = page.reads.fact('variables', name);
    if (typeof value === 'string' && !marks.has(name)) marks.set(name, `\ufdd0${values.push(value) - 1}\ufdd1`);
    return marks.get(name) ?? written;
  });
}

/** Puts the values in place of the marks, once nothing will read them as Markdown or HTML. */
export function fillVariables(text: string, page: PageState): string {
  if (!text.includes('\ufdd0')) return text;
  return text.replace(MARK, (mark, number: string) => {
    const value = usedBy(page).values[Number(number)] ?? mark;
    countOutput(page, value.length);
    return value;
  });
}
