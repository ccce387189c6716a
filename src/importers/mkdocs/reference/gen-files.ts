// Recognises the script that mkdocstrings' manual gives for the gen-files plugin, and its common variations: a loop over
// the `.py` files of a folder that writes `::: module` for each. The script is read, and never run.
import type { JsonObject } from '../../../core/json.js';
import { joinPath, nameOf, parentOf } from '../../../core/paths.js';
import { splitBracket } from '../../../reference/python/expressions.js';
import { withoutEmpty } from '../../shared/values.js';
import {
  blockUnder,
  indexesAround,
  Paths,
  SOME_FILE,
  SOME_NAME,
  statementsOf,
  STRING,
  stringsIn,
  type Statement,
} from './python-script.js';
import { mayOmitModule, plainTextIn, templateIn } from './written-text.js';

const FILE_LOOP = /^for (\w+) in (?:(?:sorted|list)\()?(.+)\.(r?glob)\(["'](\*\*\/)?\*\.py["']\)\)?:$/;
const OPENING = /^with ((?:\w+\.open|open_\w+)\(.*\)) as \w+:$/;

export interface Recipe {
  /** One of the dialect's `module_pages` for each folder that it loops over, without `root`. */
  modulePages: JsonObject[];
  /** The pages whose whole text it holds, such as the reference's first page. */
  writtenPages: { path: string; text: string }[];
  /** It writes some other file too, which only running it could give. */
  writesMore: boolean;
  /** A module's page has some text too which only running it could give. */
  losesText: boolean;
}

/** A script's statements, and where it lies. */
interface Script {
  statements: Statement[];
  file: string;
  configFolder: string;
}

/** Undefined if the script gives no page that can be known, or if it keeps modules back by a doubtful rule. */
export function readRecipe(text: string, file: string, configFolder: string): Recipe | undefined {
  const script = { statements: statementsOf(text), file, configFolder };
  const indexesOf = (pattern: RegExp): number[] =>
    script.statements.flatMap((statement, index) => (pattern.test(statement.text) ? index : []));
  const loops = indexesOf(FILE_LOOP);
  const rules = loops.flatMap((loop) => rulesOfLoop(loop, script));
  if (!rules.every((rule) => rule !== undefined)) return undefined;

  const recipe: Recipe = { modulePages: rules, writtenPages: [], writesMore: false, losesText: false };
  for (const opening of indexesOf(OPENING)) {
    const around = indexesAround(script.statements, opening);
    const loop = around.find((index) => loops.includes(index));
    if (loop !== undefined) {
      const isModulePage = !script.statements.slice(loop, opening).some(({ text }) => OPENING.test(text));
      if (isModulePage) recipe.losesText ||= !templateIn(blockUnder(script.statements, opening)).isWhole;
      else recipe.writesMore = true;
      continue;
    }
    const path = openedPath(script.statements[opening], pathsAt(opening, script));
    // The sidebar that literate-nav reads from this file is the folder's own.
    if (path !== undefined && /^summary\.(?:md|txt)$/i.test(nameOf(path))) continue;
    const isCertain = around.every((index) => /^def |^if __name__/.test(script.statements[index]?.text ?? ''));
    const page = isCertain ? plainTextIn(blockUnder(script.statements, opening)) : undefined;
    if (page !== undefined && path?.endsWith('.md')) recipe.writtenPages.push({ path, text: page });
    else recipe.writesMore = true;
  }
  return rules.length + recipe.writtenPages.length > 0 ? recipe : undefined;
}

/** The paths as the block under a statement sees them. */
function pathsAt(index: number, { statements, file, configFolder }: Script): Paths {
  const indent = statements[index]?.indent ?? 0;
  const before = statements.slice(0, index).filter((statement) => statement.indent <= indent);
  // In the block, a later assignment is the special case of a package's own page. Before it, the last one counts.
  return new Paths(file, configFolder, [...blockUnder(statements, index), ...before.reverse()]);
}

function openedPath(opening: Statement | undefined, paths: Paths): string | undefined {
  const target = splitBracket(OPENING.exec(opening?.text ?? '')?.[1] ?? '')?.items[0];
  return target === undefined ? undefined : paths.of(target);
}

/** A loop over files gives one rule, or one for each package if it lies in a loop over a list of those. */
function rulesOfLoop(loop: number, script: Script): (JsonObject | undefined)[] {
  const { statements } = script;
  const outer = indexesAround(statements, loop).find((index) => statements[index]?.text.startsWith('for '));
  if (outer === undefined) return [ruleOf(loop, statements, pathsAt(loop, script))];

  const [, variable = '', list = ''] = /^for (\w+) in (.+):$/.exec(statements[outer]?.text ?? '') ?? [];
  const packages = pathsAt(outer, script).listOf(list);
  const skipsNone = exclusionsIn(statements.slice(outer + 1, loop), pathsAt(outer, script))?.length === 0;
  if (!packages || !skipsNone) return [undefined];
  return packages.map((name) => {
    const paths = pathsAt(loop, script);
    paths.set(variable, name);
    return ruleOf(loop, statements, paths);
  });
}

function ruleOf(loop: number, statements: Statement[], paths: Paths): JsonObject | undefined {
  const [, variable = '', folder = '', method, deep] = FILE_LOOP.exec(statements[loop]?.text ?? '') ?? [];
  const source = paths.of(folder);
  if (source === undefined) return undefined;
  paths.set(variable, joinPath(source, `${SOME_FILE}.py`));

  const body = blockUnder(statements, loop);
  const opening = body.findIndex(({ text }) => OPENING.test(text));
  // A page that is written only under some condition may be one that the project keeps back.
  const page = body[opening]?.indent === body[0]?.indent ? openedPath(body[opening], paths) : undefined;
  const exclude = exclusionsIn(body, paths);
  const code = body.map(({ text }) => text).join('\n');
  if (!page || !exclude || !code.includes(':::') || ![`${SOME_FILE}.md`, `${SOME_NAME}.md`].includes(nameOf(page)))
    return undefined;
  const writing = blockUnder(body, opening);
  if (mayOmitModule(writing)) return undefined;

  const isNamed = /\.parent\.with_suffix\(["']\.md/.test(code);
  return withoutEmpty({
    source: paths.inRepository(source) || '.',
    path: parentOf(page),
    section: page.includes('/') ? page.split('/')[0] : undefined,
    flat: page.includes(SOME_NAME) || undefined,
    recursive: method === 'rglob' || deep ? undefined : false,
    packages: code.includes('index.md') || page.includes(SOME_NAME) ? undefined : isNamed ? 'named' : '__init__',
    namespaces: /__init__\.py["']\)\.(?:exists|is_file)/.test(code) ? false : undefined,
    exclude,
    text: templateIn(writing).text,
  });
}

/** A pattern of module names for each condition under which the loop skips a file. Undefined if one is not understood. */
function exclusionsIn(body: Statement[], paths: Paths): string[] | undefined {
  const patterns: string[] = [];
  for (const [index, { text, indent }] of body.entries()) {
    if (!/(?:^|: )continue$/.test(text)) continue;
    const guard = text === 'continue' ? body.slice(0, index).findLast((line) => line.indent < indent)?.text : text;
    const condition = /^(?:el)?if (.+):(?: continue)?$/s.exec(guard ?? '')?.[1];
    if (condition === undefined) return undefined;
    for (const clause of condition.split(' or ')) {
      const found = patternsFor(clause, paths);
      if (!found) return undefined;
      patterns.push(...found);
    }
  }
  return patterns;
}

function patternsFor(clause: string, paths: Paths): string[] | undefined {
  // An empty name has no page anyway, and `namespaces` answers the test for an `__init__.py`.
  if (/^\(?(?:not \w+|len\(\w+\) ?[=<]=? ?[01])\)?$|\.(?:exists|is_file|is_dir)\(/.test(clause)) return [];
  const test = clause.replace(/ and [^"']*(?:!=|not in) ["'[({]+__init__.*/s, '');
  if (/\bnot\b|!=| and /.test(test.replace(STRING, ''))) return undefined;
  const words = [...stringsIn(test), ...paths.stringsBehind(test)].filter(
    (word) => word !== '.' && !word.includes('{'),
  );
  const isOfLastPart = /\[-1\]|\.(?:stem|name)\b/.test(test) && !/\.parent\./.test(test);
  const patterns = words.map((word) => {
    const name = word
      .replace(/\.py$|^\/|\/$/g, '')
      .replaceAll('/', '.')
      .replace(/[^\p{L}\p{N}_]/gu, '\\$&');
    if (test.includes('.startswith(')) return `(^|\\.)${name}${isOfLastPart ? '[^.]*$' : ''}`;
    if (test.includes('.endswith(')) return `${name}$`;
    if (/ in (?:str\(|f["']|\w+\.(?:as_posix|stem|name)\b)/.test(test)) return name;
    return `(^|\\.)${name}${isOfLastPart ? '$' : '(\\.|$)'}`;
  });
  return patterns.length > 0 || stringsIn(test).includes('.') ? patterns : undefined;
}
