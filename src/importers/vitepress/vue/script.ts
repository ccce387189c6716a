import { joinPath, parentOf } from '../../../core/paths.js';
import type { SourceLine } from '../../../markdown/document.js';
import { isFile, readFile } from '../../../markdown/includes/read-include.js';
import { readExpression } from '../../../markdown/mdx/javascript.js';
import { literalValue } from '../../../markdown/mdx/literals.js';
import { scopeOf, type Scope } from '../../../markdown/mdx/scope.js';
import type { PageState } from '../../../markdown/page-state.js';
import { parseDataFile } from '../../../source/data-file.js';
import { mayInclude } from '../../../source/publication/includable.js';
import { objectAt } from '../../../source/read-data.js';

const IMPORT = /^[ \t]*import (?:([\w$]+),? )?(?:\{([^{}]{1,1000})\} )?from ['"]([^'"\n]+)['"]/gm;
const CONSTANT = /^ {0,2}(?:export )?const ([\w$]+)(?::[^=\n]{1,200})? = /gm;
/** What a script does beyond giving values to the page. */
const BEHAVIOUR = /\bon(?:Before)?Mount(?:ed)?\(|\blocation\.|\bgo\(/;
const MODULE_ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '/index.ts', '/index.js'];
/** A page's script may import a module of constants, and that module a JSON file. */
const MODULE_DEPTH = 1;

/** Learns the imports and constants of a `<script>` block. */
export function readScript(block: string, place: SourceLine, page: PageState): void {
  // An include is part of its page's component.
  declare(block.replace(/<\/script>\s*$/, ''), { ...place, file: page.file }, page, 0);
  if (!BEHAVIOUR.test(block)) return;
  const advice = 'The page shows without what it does. Move that to "custom_html", or a redirect to "redirects".';
  page.noteForeign('A Vue script that acts on the page', advice, place);
}

/** Each statement is read alone, because the whole may be TypeScript. */
function declare(script: string, place: SourceLine, page: PageState, depth: number): Scope {
  const scope = scopeOf(place.file, page);
  for (const [, name, names = '', specifier = ''] of script.matchAll(IMPORT)) {
    const exported = names || specifier.endsWith('.json') ? exportsOf(specifier, place, page, depth) : undefined;
    // The text of a drawing is imported to be shown, which its address does too.
    const from = specifier.replace(/\.svg\?raw$/, '.svg');
    if (name && exported?.has('default')) scope.constants.set(name, exported.get('default'));
    else if (name) scope.imports.set(name, { from, name: 'default', place });
    for (const [, key = '', alias = key] of names.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)) {
      if (exported?.has(key)) scope.constants.set(alias, exported.get(key));
    }
  }
  for (const { 0: start, 1: name = '', index } of script.matchAll(CONSTANT)) {
    scope.constants.set(name, literalValue(readExpression(script.slice(index + start.length), page), place, page));
  }
  return scope;
}

/** The values in one of the project's own JSON files or modules. */
function exportsOf(from: string, place: SourceLine, page: PageState, depth: number): Scope['constants'] | undefined {
  const path = from.startsWith('.')
    ? joinPath(parentOf(place.file), from)
    : page.options.syntax.resolveImport?.(from, page);
  if (path === undefined) return undefined;
  const candidates = MODULE_ENDINGS.map((ending) => path + ending).filter((each) => /\.(?:json|m?[jt]s)$/.test(each));
  const file = candidates.find((each) => mayInclude(page.files, each) && isFile(each, page));
  const text = file && readFile(file, place, page)?.text;
  if (!file || !text) return undefined;
  if (!file.endsWith('.json')) {
    return depth < MODULE_DEPTH ? declare(text, { file, line: 1 }, page, depth + 1).constants : undefined;
  }
  const data = parseDataFile(text, file, () => undefined)?.value;
  return new Map([...Object.entries(objectAt(data)), ['default', data]]);
}
