import { about, notice, warning, type Diagnostic } from '../core/diagnostic.js';
import type { ForeignSyntax, MarkdownOptions } from './document.js';

const MOST_LOST = 12;

/** Adds uses to those of the same kind, which keeps its first place. */
export function addForeign(kinds: Map<string, ForeignSyntax>, found: ForeignSyntax): void {
  const first = kinds.get(found.kind);
  const lost = found.lost && [...new Set([...(first?.lost ?? []), ...found.lost])].slice(0, MOST_LOST);
  kinds.set(found.kind, { ...(first ?? found), count: (first?.count ?? 0) + found.count, ...(lost && { lost }) });
}

/** The one message for a kind. */
export function foreignDiagnostic(syntax: ForeignSyntax): Diagnostic {
  const { kind, problem = 'cannot run here', advice, count, lost = [], isShown, file, line } = syntax;
  const uses = `it is used ${count === 1 ? 'once' : `${count} times, first here`}`;
  const loss = lost.length > 0 ? ` The page loses its ${lost.map((name) => `"${name}"`).join(', ')}.` : '';
  const said = isShown
    ? notice('syntax-shown', `${kind} (${uses}).${loss} ${advice}`, { file, line })
    : warning('foreign-syntax', `${kind} ${problem} (${uses}).${loss} ${advice}`, { file, line });
  return about([kind], said);
}

export function adviceToWrite(name: string, { sourceFolder }: MarkdownOptions): string {
  const flag = sourceFolder === 'docs' ? '' : ` --source ${sourceFolder || '.'}`;
  return `Run "npx @zeropress/build-pages new component ${name}${flag}" to start a template for it`;
}
