import type { Parser } from 'web-tree-sitter';
import { DiagnosticError, warning, type Report } from '../../core/diagnostic.js';
import { formatBytes, LIMITS } from '../../core/limits.js';
import type { ReaderInput } from '../reader.js';
import { bindingsOf, withStub, type Bindings, type Docstring } from './bindings.js';
import { decodeSource } from './encoding.js';
import { parseFile } from './parse-file.js';
import { locate, submodulesIn, type Location } from './search-path.js';
import type { Export, Import, ParsedFile } from './statements.js';

/** What a module's files hold. */
interface Contents {
  docstring?: Docstring;
  bindings: Bindings;
  starImports: Import[];
  exports?: Export[];
  lastLine: number;
}

/** A module that was found. Its files are read when its contents are first asked for. */
export interface Module extends Location {
  type: 'module';
  name: string;
  contents(): Contents;
}

const EMPTY: ParsedFile = { statements: [], lastLine: 1 };

/** Finds modules by name in some folders of the repository, as Python's `import` would. */
export class Modules {
  readonly #found = new Map<string, Module | undefined>();
  readonly #input: ReaderInput;
  readonly #roots: string[];
  readonly #parser: Parser;

  constructor(input: ReaderInput, roots: string[], parser: Parser) {
    this.#input = input;
    this.#roots = roots;
    this.#parser = parser;
  }

  get(name: string): Module | undefined {
    if (!this.#found.has(name)) this.#found.set(name, this.#find(name));
    return this.#found.get(name);
  }

  submodulesOf({ name, folders }: Module): Module[] {
    return submodulesIn(this.#input.tree, folders).flatMap((part) => this.get(`${name}.${part}`) ?? []);
  }

  #find(name: string): Module | undefined {
    const parts = name.split('.');
    if (parts.length > LIMITS.nesting) return undefined;
    const folders = parts.length === 1 ? this.#roots : this.get(parts.slice(0, -1).join('.'))?.folders;
    const location = folders && locate(this.#input.tree, folders, parts.at(-1) ?? '');
    let contents: Contents | undefined;
    return location && { type: 'module', name, ...location, contents: () => (contents ??= this.#read(location)) };
  }

  #read({ source = '', stub = '' }: Location): Contents {
    const [written, typed] = [source ? this.#parse(source) : EMPTY, stub ? this.#parse(stub) : EMPTY];
    const [file, lines] = written.docstring ? [source, written.docstring] : [stub, typed.docstring];
    const statements = [...written.statements, ...typed.statements];
    return {
      docstring: lines && { file, lines },
      bindings: withStub(bindingsOf(written.statements, source), bindingsOf(typed.statements, stub)),
      starImports: statements.flatMap((found) => (found.kind === 'import' && found.name === '*' ? found : [])),
      exports: typed.exports ?? written.exports,
      lastLine: (source ? written : typed).lastLine,
    };
  }

  #parse(file: string): ParsedFile {
    const { tree, cached } = this.#input;
    // One bad file costs the reference that file, and never the build.
    const report: Report = (found) => this.#input.report({ ...found, severity: 'warning' });
    try {
      if (tree.size(file) > LIMITS.pythonFileBytes) {
        const message = `This file is larger than ${formatBytes(LIMITS.pythonFileBytes)}, so the reference leaves it out. Split it, or move its data to another file.`;
        report(warning('python-source', message, { file }));
        return EMPTY;
      }
      const bytes = tree.read(file);
      const text = decodeSource(bytes, file, report);
      const parsed = text === undefined ? EMPTY : cached(bytes, () => parseFile(this.#parser, text));
      if (parsed.faultLine !== undefined) {
        const message = 'This line is not valid Python, so the reference may lack what follows it. Correct it.';
        report(warning('python-source', message, { file, line: parsed.faultLine }));
      }
      return parsed;
    } catch (thrown) {
      if (!(thrown instanceof DiagnosticError)) throw thrown;
      report(thrown.diagnostic);
      return EMPTY;
    }
  }
}

/** The module's own file, or its folder if it is a namespace package. */
export function fileOf({ source, stub, folders }: Module): string {
  return source ?? stub ?? folders[0] ?? '';
}
