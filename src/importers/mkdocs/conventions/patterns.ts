import { createContext, Script } from 'node:vm';
import ignore from 'ignore';
import { DiagnosticError, error, type Place } from '../../../core/diagnostic.js';
import type { JsonValue } from '../../../core/json.js';
import { LIMITS } from '../../../core/limits.js';
import { messageOf } from '../../../core/thrown.js';
import { textsOf } from '../../../source/read-data.js';

export type Matcher = (path: string) => boolean;

/** Patterns as in `.gitignore`. Unlike git, MkDocs lets a `!` take one file back from an ignored folder. */
export function ignoreMatcher(patterns: JsonValue | undefined): Matcher {
  const lines = textsOf(patterns).flatMap((pattern) => pattern.split('\n'));
  const isIgnored = gitMatcher(lines);
  if (!lines.some((line) => line.startsWith('!'))) return isIgnored;
  const rules = lines.map((line) => ({
    isNegated: line.startsWith('!'),
    matches: gitMatcher([line.replace(/^!/, '')]),
  }));
  return (path) => {
    if (!isIgnored(path)) return false;
    const last = rules.findLast(({ matches }) => matches(path));
    return !last?.isNegated || last.matches(path.replace(/[^/]*$/, ''));
  };
}

function gitMatcher(lines: string[]): Matcher {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path) => path !== '' && rules.ignores(path);
}

/** Python's `fnmatch`, in which `*` also matches a slash. */
export function wildcardMatcher(patterns: JsonValue | undefined): Matcher {
  const sourceOf = (part: string): string => {
    if (part.startsWith('*')) return '.*';
    if (part.length > 1) return part.replace(/[\\^]|\](?!$)/g, '\\$&').replace(/^\[!/, '[^');
    return part === '?' ? '.' : `\\${part}`;
  };
  return regexMatcher(
    textsOf(patterns).map((glob) => `${glob.replace(/\*+|\[!?\]?[^\]]*\]|[?.+^$(){}|\\[\]]/g, sourceOf)}$`),
  );
}

/** Python's `re.match`, which matches from the start. */
export function regexMatcher(patterns: JsonValue | undefined, place: Place = {}): Matcher {
  const expressions = textsOf(patterns).map((pattern) => {
    const source = pattern.replace('(?i)', '').replaceAll('(?P<', '(?<').replace('\\A', '').replace('\\Z', '$');
    return guarded([pattern], place, () => new RegExp(`^(?:${source})`, pattern.includes('(?i)') ? 'i' : ''));
  });
  if (expressions.length === 0) return () => false;
  return (path) => guarded(textsOf(patterns), place, () => expressions.some((expression) => expression.test(path)));
}

let sandbox: { task?: () => unknown } | undefined;
const runTask = new Script('task()');

/** Only a script's timeout can interrupt a regular expression. A pattern may keep files back, so none is skipped. */
function guarded<Result>(patterns: string[], place: Place, task: () => Result): Result {
  sandbox ??= createContext({});
  sandbox.task = task;
  try {
    return runTask.runInContext(sandbox, { timeout: LIMITS.patternMilliseconds }) as Result;
  } catch (thrown) {
    const names = patterns.map((pattern) => `"${pattern}"`).join(' or ');
    const message = `The MkDocs pattern ${names} cannot be run (${messageOf(thrown)}). Simplify it, or write it in "exclude_docs".`;
    throw new DiagnosticError(error('import-unsafe', message, place));
  }
}
