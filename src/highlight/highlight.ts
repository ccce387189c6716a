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

/** The name of the grammar for a fence's language, if there is one. A file's name stands for the language that it is in. */
function grammarOf(language: string): string | undefined {
  grammarNames ??= new Map(
    JSON.parse(readFileSync(packagePath('dist/grammars/names.json'), 'utf8')) as [string, string][],
  );
  const names = grammarNames;
  const name = language.toLowerCase();
  const file = name.slice(name.lastIndexOf('/') + 1);
  const extension = file.slice(file.lastIndexOf('.') + 1);
  // Some files say what they are at their start: `Dockerfile.dev`, `.env.local` and `requirements-dev.txt`.
  const start = /^(?:dockerfile|makefile|\.env|requirements)(?=[.-])/.exec(file)?.[0] ?? '';
  return names.get(name) ?? names.get(file) ?? names.get(extension) ?? names.get(start);
}
