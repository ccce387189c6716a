// Recognises the script that mkdocstrings' manual gives for the gen-files plugin, and its common variations: a loop over
// the `.py` files of a folder that writes `::: module` for each. The script is read, and never run.
import type { JsonObject } from '../../../core/json.js';
import { joinPath, nameOf, parentOf, pathWithin } from '../../../core/paths.js';
import { splitBracket } from '../../../reference/python/expressions.js';
import { withoutEmpty } from '../../shared/values.js';

/** One statement, on one line. */
interface Statement {
  text: string;
  indent: number;
}

/** These stand for the file that the loop is at, and for its module's dotted name, while paths are worked out. */
const [SOME_FILE, SOME_NAME] = ['\0', '\u0001'];
const STRING = /[rf]{0,2}(?:"""([^]*?)"""|'''([^]*?)'''|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')/g;
const LOOP = /^for (\w+) in (?:(?:sorted|list)\()?(.+)\.(r?glob)\(["'](\*\*\/)?\*\.py["']\)\)?:$/;

/** What the script says of `module_pages`, without `root`. Undefined if it is not the recipe, or has a doubtful rule. */
export function readRecipe(script: string, file: string, configFolder: string): JsonObject | undefined {
  const statements = statementsOf(script);
  const start = statements.findIndex(({ text }) => LOOP.test(text));
  const [, variable = '', folder = '', method, deep] = LOOP.exec(statements[start]?.text ?? '') ?? [];
  if (start === -1) return undefined;
  const body = blockUnder(statements, start);
  const paths = new Paths(file, configFolder, [...statements.slice(0, start), ...body]);
  const source = paths.of(folder);
  if (source === undefined) return undefined;
  paths.set(variable, joinPath(source, `${SOME_FILE}.py`));

  const opening = body.findIndex(({ text }) => /^with \w+\.open\(/.test(text));
  const target = splitBracket(/^with (.*) as \w+:$/.exec(body[opening]?.text ?? '')?.[1] ?? '')?.items[0];
  const page = target === undefined || body[opening]?.indent !== body[0]?.indent ? undefined : paths.of(target);
  const exclude = exclusionsIn(body, paths);
  const code = body.map(({ text }) => text).join('\n');
  if (!page || !exclude || !code.includes(':::') || ![`${SOME_FILE}.md`, `${SOME_NAME}.md`].includes(nameOf(page)))
    return undefined;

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
    text: templateIn(blockUnder(body, opening)),
  });
}

function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  let [text, depth] = ['', 0];
  for (const [token] of `${script}\n`.matchAll(new RegExp(`${STRING.source}|#.*|\\w+|[^]`, 'g'))) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token !== '\n') text += token.startsWith('#') ? '' : token;
    else if (depth <= 0) {
      const plain = text.trim().replace(/([([]) +|,? +(?=[)\]])/g, '$1');
      if (plain)
        statements.push({
          text: /^(?:print|\w+\.write)\(/.test(plain) ? text.trim() : plain,
          indent: text.search(/\S/),
        });
      text = '';
    }
  }
  return statements;
}

function blockUnder(statements: Statement[], index: number): Statement[] {
  const rest = statements.slice(index + 1);
  const end = rest.findIndex(({ indent }) => indent <= (statements[index]?.indent ?? 0));
  return end === -1 ? rest : rest.slice(0, end);
}

const stringsIn = (text: string): string[] => [...text.matchAll(STRING)].map((found) => found.slice(1).join(''));

/** Works out the paths that a script names, from the folder of `mkdocs.yml`, where it would be run. */
class Paths {
  readonly #written = new Map<string, string>();
  readonly #known = new Map<string, string | undefined>();
  readonly #folder: string;

  constructor(file: string, configFolder: string, statements: Statement[]) {
    this.#folder = configFolder;
    const up = configFolder.replace(/[^/]+/g, '..');
    this.set('__file__', pathWithin(configFolder, file) ?? joinPath(up, file));
    for (const { text } of statements) {
      const [, name, value] = /^(\w+)(?:: [^=]+)? = (.+)$/s.exec(text) ?? [];
      // A later assignment is the special case of a package's own page.
      if (name && value && !this.#written.has(name)) this.#written.set(name, value);
    }
  }

  set(name: string, path: string): void {
    this.#known.set(name, path);
  }

  inRepository(path: string): string {
    return joinPath(this.#folder, path);
  }

  /** The strings that the variables in an expression were given. */
  stringsBehind(expression: string): string[] {
    const values = (expression.replace(STRING, '').match(/\w+/g) ?? []).map((name) => this.#written.get(name) ?? '');
    return values.filter((value) => /^(?:(?:frozen)?set\()?[[({]/.test(value)).flatMap(stringsIn);
  }

  of(expression: string): string | undefined {
    if (/^["']\.["']\.join\(/.test(expression)) return SOME_NAME;
    let path: string | undefined = '';
    let term = '';
    let depth = 0;
    for (const [token] of `${expression}/`.matchAll(new RegExp(`${STRING.source}|[^]`, 'g'))) {
      depth += Number(token === '(') - Number(token === ')');
      if (token !== '/' || depth > 0) term += token;
      else {
        const part = this.#term(term.trim());
        path = part === undefined || path === undefined ? undefined : joinPath(path, part);
        term = '';
      }
    }
    return path;
  }

  #term(term: string): string | undefined {
    const [, before, method, argument = ''] =
      /^(.+)\.(\w+)(?:[([]([^()]*(?:\([^()]*\)[^()]*)*)[)\]])?$/s.exec(term) ?? [];
    if (/^(?:pathlib\.)?Path\.cwd\(\)$/.test(term)) return '';
    const call = /^(?:(?:pathlib\.)?Path|str)?\(/.test(term) ? splitBracket(term) : undefined;
    if (call) return this.of(call.items.join('/') || '""');
    if (term.replace(STRING, '') === '') return this.#filled(stringsIn(term).join(''));
    if (/^\w+$/.test(term)) return this.#variable(term);

    const path = before === undefined ? undefined : this.#term(before);
    if (path === undefined) return undefined;
    if (/^(?:resolve|absolute|as_posix)$/.test(method ?? '')) return path;
    if (method === 'parent' || method === 'parents') return joinPath(path, '../'.repeat(Number(argument) + 1));
    const other = this.of(argument);
    if (method === 'name') return nameOf(path);
    if (method === 'stem') return nameOf(path).replace(/\.\w+$/, '');
    if (other === undefined) return undefined;
    if (method === 'with_suffix') return path.replace(/\.\w+$/, '') + other;
    if (method === 'joinpath') return joinPath(path, other);
    return method === 'relative_to' ? pathWithin(other, path) : undefined;
  }

  #filled(text: string): string | undefined {
    const parts = text.split(/\{(.*?)\}/).map((part, index) => (index % 2 === 0 ? part : this.of(part)));
    return parts.includes(undefined) ? undefined : parts.join('');
  }

  #variable(name: string): string | undefined {
    if (!this.#known.has(name)) {
      this.#known.set(name, undefined);
      const value = this.#written.get(name);
      this.#known.set(name, value === undefined ? undefined : this.of(value));
    }
    return this.#known.get(name);
  }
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

/** The page's text, if the script writes more than `::: name` and writes it all in plain strings. */
function templateIn(block: Statement[]): string | undefined {
  const writes = block.filter(({ text }) => /^(?:print|\w+\.write)\(/.test(text));
  if (writes.some(({ indent }) => indent !== block[0]?.indent)) return undefined;
  const written = writes.map(({ text }) => stringsIn(text).join('') + (text.startsWith('print') ? '\n' : '')).join('');
  const text = written
    .replaceAll('\\n', '\n')
    .replace(/\{[^{}]*\}/g, (field) => (field.includes('[-1]') ? '{last}' : '{name}'));
  return /^#* ?::: \{name\}$/m.test(text) && text.trim() !== '::: {name}' ? text.trim() : undefined;
}
