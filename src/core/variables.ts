/** `${{ name }}` belongs to a workflow, and a backslash shows the braces. */
const REFERENCE = /(?<![$\\])\{\{[ \t]*([^\s{}]{1,200})[ \t]*\}\}/g;

/** `text` with what `valueOf` gives in place of each `{{ name }}`. One that it gives nothing for stays. */
export function replaceVariables(text: string, valueOf: (name: string) => string | undefined): string {
  return text.replace(REFERENCE, (written, name: string) => valueOf(name) ?? written);
}

export function variablesIn(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, name = '']) => name);
}
