import { readFileSync } from 'node:fs';
import { LIMITS } from '../core/limits.js';
import { packagePath } from '../repository/package-files.js';

let grammarNames: Map<string, string> | undefined;
let engine: Promise<typeof import('./highlight-block.js')> | undefined;

/** Balanced, escaped HTML for each line of `code`, or `undefined` if it is to be shown plain. */
export async function highlightLines(code: string, language: string): Promise<string[] | undefined> {
  const grammar = grammarOf(language);
  if (grammar === undefined || Buffer.byteLength(code) > LIMITS.highlightBytes) return undefined;
  const { highlightBlock } = await (engine ??= import('./highlight-block.js'));
  return highlightBlock(code, grammar);
}

/** The name of the grammar for a fence's language, if there is one. */
export function grammarOf(language: string): string | undefined {
  grammarNames ??= new Map(
    JSON.parse(readFileSync(packagePath('dist/grammars/names.json'), 'utf8')) as [string, string][],
  );
  return grammarNames.get(language.toLowerCase());
}
