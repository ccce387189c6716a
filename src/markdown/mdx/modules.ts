import type { Expression } from 'acorn';
import type { JsonValue } from '../../core/json.js';
import { LIMITS } from '../../core/limits.js';
import { joinPath, parentOf } from '../../core/paths.js';
import { parseDataFile } from '../../source/data-file.js';
import { mayInclude } from '../../source/publication/includable.js';
import { objectAt } from '../../source/read-data.js';
import type { SourceLine } from '../document.js';
import { isFile, readFile } from '../includes/read-include.js';
import type { PageState } from '../page-state.js';
import { stateOf } from '../plugin.js';
import { readExpression } from './javascript.js';
import { scopeOf, type Scope } from './scope.js';

const IMPORT = /^[ \t]*import (?:([\w$]+),? )?(?:\{([^{}]{1,1000})\} )?from ['"]([^'"\n]+)['"]/gm;
const CONSTANT = /^ {0,2}(?:(?:export )?const ([\w$]+)(?::[^=\n]{1,200})? =|export default) /gm;
const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js'];

/** `literalValue`, which is handed in because it reads modules in turn. */
type ReadValue = (node: Expression | undefined, place: SourceLine, page: PageState) => JsonValue | undefined;

const modulesOf = stateOf(() => ({ read: new Map<string, Scope['constants']>(), depth: 0 }));

/** Learns a script's imports and constants. Each statement is read alone, because the whole may be TypeScript. */
export function declareScript(script: string, place: SourceLine, page: PageState, valueOf: ReadValue): void {
  const { imports, constants } = scopeOf(place.file, page);
  for (const [, name, names = '', specifier = ''] of script.matchAll(IMPORT)) {
    // The text of a drawing is imported to be shown, which its address does too.
    const from = specifier.replace(/\.svg\?raw$/, '.svg');
    if (name) imports.set(name, { from, name: 'default', place });
    for (const [, key = '', alias = key] of names.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
      imports.set(alias, { from, name: key, place });
    }
  }
  for (const { 0: start, 1: name = 'default', index } of script.matchAll(CONSTANT)) {
    constants.set(name, valueOf(readExpression(script.slice(index + start.length), page), place, page));
  }
}

/** The literals in one of the project's own JSON files or modules. Nothing is run. */
export function exportsOf(
  from: string,
  place: SourceLine,
  page: PageState,
  valueOf: ReadValue,
): Scope['constants'] | undefined {
  const file = findModule(from, place, page);
  const modules = modulesOf(page);
  if (file === undefined || modules.depth >= LIMITS.includeDepth) return undefined;
  if (modules.read.has(file)) return modules.read.get(file);
  // Noted before it is read, so that modules which import each other come to an end.
  const { constants } = scopeOf(file, page);
  modules.read.set(file, constants);
  const text = readFile(file, place, page)?.text ?? '';
  if (file.endsWith('.json')) {
    const data = parseDataFile(text, file, () => undefined)?.value;
    for (const [name, value] of Object.entries(objectAt(data))) constants.set(name, value);
    return constants.set('default', data);
  }
  modules.depth++;
  declareScript(text, { file, line: 1 }, page, valueOf);
  modules.depth--;
  return constants;
}

function findModule(from: string, { file }: SourceLine, page: PageState): string | undefined {
  const path = from.startsWith('.') ? joinPath(parentOf(file), from) : page.options.syntax.resolveImport?.(from, page);
  if (path === undefined) return undefined;
  return ENDINGS.map((ending) => path + ending)
    .filter((each) => /\.(?:json|m?[jt]s)$/.test(each))
    .find((each) => mayInclude(page.files, each) && isFile(each, page));
}
