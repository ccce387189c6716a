import type { PageState } from './page-state.js';
import { countOutput } from './counting.js';
import { stateOf } from './plugin.js';
import { scanProse } from './prose.js';
import { escapeHtml } from '../core/escape.js';
import { replaceVariables } from '../core/variables.js';

/** A variable's number between two noncharacters, which no syntax reads and no text is meant to hold. */
const MARK = /\ufdd0(\d+)\ufdd1/g;

/** A mark holds a position in `values`. Those in `texts` are what components printed, and the rest are variables. */
const usedBy = stateOf(() => ({ marks: new Map<string, string>(), values: [] as string[], texts: new Set<number>() }));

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
  return replaceVariables(text, (name) => {
    const value = page.reads.fact('variables', name);
    if (typeof value === 'string' && !marks.has(name)) marks.set(name, `\ufdd0${values.push(value) - 1}\ufdd1`);
    return marks.get(name);
  });
}

/** A mark for a value that a component prints. */
export function markValue(value: string, page: PageState): string {
  const { values, texts } = usedBy(page);
  texts.add(values.length);
  return `\ufdd0${values.push(value) - 1}\ufdd1`;
}

/** Fills in the variables of text that others will read as Markdown. A component's value is escaped outside code. */
export function fillForCopy(markdown: string, page: PageState): string {
  const { values, texts } = usedBy(page);
  if (texts.size === 0) return fillVariables(markdown, page);
  const inProse = new Set<number>();
  scanProse(markdown, false, { pattern: /\ufdd0/, visit: (at) => void inProse.add(at) });
  return markdown.replace(MARK, (mark, number: string, at: number) => {
    const value = values[Number(number)] ?? mark;
    const before =
      markdown
        .slice(Math.max(0, at - 300), at)
        .split('\n')
        .at(-1) ?? '';
    if (!texts.has(Number(number))) return value;
    if (!inProse.has(at)) return before.trimStart().startsWith('|') ? value.replaceAll('|', '\\|') : value;
    if (/="[^"]*$/.test(before)) return escapeHtml(value).replaceAll('|', '&#124;').replaceAll('\n', '&#10;');
    if (/\]\([^\s)]*$/.test(before)) return value.replace(/[\s<>|]/g, encodeURIComponent).replace(/[()]/g, '\\$&');
    const escaped = value.replace(/\s+/g, ' ').replace(/[\\`*[\]<|~$]|(?<!\w)_|_(?!\w)|&(?=#?\w+;)/g, '\\$&');
    return before.trim() === '' ? escaped.replace(/^[#>+-]|(?<=^\d+)[.)](?= )/, '\\$&') : escaped;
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
