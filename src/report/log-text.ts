import { spellOut } from '../core/escape.js';

/** Controls, line separators other than `\n`, and the marks that reorder text on the screen. */
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal or a workflow's log shows and never obeys. Line breaks stay. */
export function safeText(text: string): string {
  return text
    .replace(UNPRINTABLE, spellOut)
    .replace(/##(vso)?\[/gi, '##$1\\[')
    .replace(/^([^\S\n]*)::/gm, '$1\\::');
}

/** The same, on one line. */
export function safeLine(text: string): string {
  return safeText(text.replaceAll('\n', '\\n'));
}

/** JSON that is as safe to print, and still parses to the same value. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, spellOut)
    .replace(/#(?=#(?:vso)?\[)/gi, spellOut);
}
