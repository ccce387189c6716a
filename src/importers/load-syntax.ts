import { memoize } from '../core/memoize.js';
import type { MarkdownOptions } from '../markdown/document.js';
import type { ParseOptions } from '../markdown/plugin.js';
import { GENERATORS } from './generators.js';

/** The options with their dialect's syntax, which as code cannot travel to a worker with them. */
export const withSyntax = memoize(async (options: MarkdownOptions): Promise<ParseOptions> => {
  const { dialect } = options;
  const importer = dialect && (await GENERATORS[dialect.name].load());
  return { ...options, syntax: (dialect && (await importer?.dialect.syntax(dialect.options))) ?? {} };
});
