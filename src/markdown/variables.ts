import { memoize } from '../core/memoize.js';
import type { PageState } from './page-state.js';
import { countOutput } from './counting.js';

type Variables = Record<string, string>;

/** `${{ name }}` belongs to a workflow, and a backslash shows the braces. */
const REFERENCE = /(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;
/** A variable's number between two noncharacters, which no syntax reads and no text is meant to hold. */
const MARK = /\ufdd0(\d+)\ufdd1/g;

const numbersOf = memoize((variables: Variables) => new Map(Object.keys(variables).map((name, at) => [name, at])));
const valuesOf = memoize((variables: Variables) => Object.values(variables));

/** `text` with the value in place of each `{{ name }}` that the config defines. */
export function expandVariables(text: string, page: PageState): string {
  return fillVariables(markVariables(text, page), page);
}

/** Puts a mark in place of each defined name. It passes through parsing as a word, in a link's address too. */
export function markVariables(text: string, { options }: PageState): string {
  const numbers = numbersOf(options.variables);
  if (numbers.size === 0) return text;
  return text.replace(REFERENCE, (written, name: string) =>
    numbers.has(name) ? `\ufdd0${numbers.get(name)}\ufdd1` : written,
  );
}

/** Puts the values in place of the marks, once nothing will read them as Markdown or HTML. */
export function fillVariables(text: string, page: PageState): string {
  if (!text.includes('\ufdd0')) return text;
  return text.replace(MARK, (mark, number: string) => {
    const value = valuesOf(page.options.variables)[Number(number)] ?? mark;
    countOutput(page, value.length);
    return value;
  });
}
