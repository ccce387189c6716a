// As much of a Python script as its text tells: its statements, its strings, and the paths that it puts together.
import { joinPath, nameOf, pathWithin } from '../../../core/paths.js';
import { splitBracket } from '../../../reference/python/expressions.js';

/** One statement, on one line. */
export interface Statement {
  text: string;
  indent: number;
}

/** These stand for the file that a loop is at, and for its module's dotted name, while paths are worked out. */
export const [SOME_FILE, SOME_NAME] = ['\0', '\u0001'];
export const STRING = /[rf]{0,2}(?:"""([^]*?)"""|'''([^]*?)'''|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')/g;

export function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  let [text, depth] = ['', 0];
  for (const [token] of `${script}\n`.matchAll(new RegExp(`${STRING.source}|#.*|\\w+|[^]`, 'g'))) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token !== '\n') text += token.startsWith('#') ? '' : token;
    else if (depth <= 0) {
      const plain = text.trim().replace(/([([]) +|,? +(?=[)\]])/g, '$1');
      if (plain)
        statements.push({
          text: isWrite(plain) ? text.trim() : plain,
          indent: text.search(/\S/),
        });
      text = '';
    }
  }
  return statements;
}

export function blockUnder(statements: Statement[], index: number): Statement[] {
  const rest = statements.slice(index + 1);
  const end = rest.findIndex(({ indent }) => indent <= (statements[index]?.indent ?? 0));
  return end === -1 ? rest : rest.slice(0, end);
}

/** The indexes of the statements whose blocks hold the one at `index`, from the innermost out. */
export function indexesAround(statements: Statement[], index: number): number[] {
  const indent = statements[index]?.indent ?? 0;
  const parent = statements.slice(0, index).findLastIndex((statement) => statement.indent < indent);
  return parent === -1 ? [] : [parent, ...indexesAround(statements, parent)];
}

export const isWrite = (statement: string): boolean => /^(?:print|\w+\.write)\(/.test(statement);

export const stringsIn = (text: string): string[] => [...text.matchAll(STRING)].map((found) => found.slice(1).join(''));

/** Works out the paths that a script names, from the folder of `mkdocs.yml`, where it would be run. */
export class Paths {
  readonly #written = new Map<string, string>();
  readonly #known = new Map<string, string | undefined>();
  readonly #folder: string;

  /** A variable has the value of the first of `statements` that assigns it. */
  constructor(file: string, configFolder: string, statements: Statement[]) {
    this.#folder = configFolder;
    const up = configFolder.replace(/[^/]+/g, '..');
    this.set('__file__', pathWithin(configFolder, file) ?? joinPath(up, file));
    for (const { text } of statements) {
      const [, name, value] = /^(\w+)(?:: [^=]+)? = (.+)$/s.exec(text) ?? [];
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

  /** The paths in a list or a tuple, or in the variable that holds one. */
  listOf(expression: string): string[] | undefined {
    const list = this.#written.get(expression) ?? expression;
    const paths = /^[[(]/.test(list) ? splitBracket(list)?.items.map((item) => this.of(item)) : undefined;
    return paths?.every((path) => path !== undefined) ? paths : undefined;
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
