// Nunjucks' parser and compiler, made to know their lines. Themes and the sandbox both compile with them.
import { messageOf } from '../../core/thrown.js';
import { internals, transform, type Node, type Tokenizer } from './internals.js';

const FALLIBLE_EXPRESSIONS = new Set(['FunCall', 'Filter', 'In', 'Is']);
const FALLIBLE_STATEMENTS = new Set(['Output', 'Include', 'Extends', 'Import', 'FromImport']);

/**
 * Nunjucks knows the line of a function call alone, and blames whichever template catches an error. This compiler's
 * code keeps `env.mark` on the line that is running, and lets errors through to the renderer.
 */
export class LocatingCompiler extends internals.compiler.Compiler {
  line = 1;

  override compile(node: Node, frame?: unknown): void {
    this.line = node.lineno + 1 || this.line;
    if (FALLIBLE_EXPRESSIONS.has(node.typename)) {
      const mark = `firstMark + ${this.line}`;
      this._emit(`env.resume(${mark}, (env.mark = ${mark}, `);
      super.compile(node, frame);
      this._emit('))');
      return;
    }
    if (FALLIBLE_STATEMENTS.has(node.typename)) this._emitLine(`env.mark = firstMark + ${this.line};`);
    super.compile(node, frame);
  }

  override compileExtends(node: Node, frame: unknown): void {
    super.compileExtends(node, frame);
    this._emitLine('env.inherit(context, parentTemplate);');
  }

  /** A plain call, where Nunjucks emits a chain of callbacks. */
  compileInclude(node: Node, frame: unknown): void {
    this._emit(`${this.buffer} += env.include(`);
    this._compileExpression(node.template, frame);
    this._emitLine(`, file, ${Boolean(node.ignoreMissing)}, context, frame);`);
  }

  _templateName(): string {
    return 'file';
  }

  /** Makes `loop` one object, where Nunjucks sets seven dotted names. */
  _emitLoopBindings(_node: Node, _list: string, i: string, length: string): void {
    const counts = `index: ${i} + 1, index0: ${i}, revindex: ${length} - ${i}, revindex0: ${length} - ${i} - 1`;
    this._emitLine(
      `frame.set("loop", { ${counts}, first: ${i} === 0, last: ${i} === ${length} - 1, length: ${length} });`,
    );
  }

  override _emitFuncBegin(node: Node, name: string): void {
    super._emitFuncBegin(node, name);
    this._emitLine('runtime = env.runtime;');
  }

  _emitFuncEnd(noReturn?: boolean): void {
    if (!noReturn) this._emitLine(`cb(null, ${this.buffer});`);
    this._closeScopeLevels();
    this._emitLine('} finally {} }');
  }
}

/** Remembers the tag that is open, which is the one to blame when the file ends too soon. */
export class LocatingParser extends internals.parser.Parser {
  readonly openLines: number[] = [];

  constructor(readonly tokenizer: Tokenizer) {
    super(tokenizer);
  }

  override parseStatement(): Node | null {
    this.openLines.push(this.tokenizer.lineno + 1);
    const statement = super.parseStatement();
    this.openLines.pop();
    return statement;
  }
}

export type Compiled = { code: string } | { cause: string; line: number };

/**
 * The body of a function of `file` and `firstMark`, which returns the template's render functions. Line N of the
 * template has the mark `firstMark + N`.
 */
export function compileLocated(text: string, parser: LocatingParser, compiler: LocatingCompiler): Compiled {
  let root: Node | undefined;
  try {
    root = parser.parseAsRoot();
    // With no asynchronous filters, the transformer's three walks serve `super()` alone.
    compiler.compile(/\bsuper\b/.test(text) ? transform(root, []) : root);
    const code = compiler.getCode();
    // Nunjucks lets some faults through to the JavaScript that it writes. This checks that code, and runs none of it.
    new Function(code);
    return { code };
  } catch (thrown) {
    const reached = root ? compiler.line : (parser.openLines.at(-1) ?? parser.tokenizer.lineno + 1);
    const line = (thrown as { lineno?: number }).lineno ?? reached;
    return { cause: messageOf(thrown).replace(/^(?:parse|compile)\w*: /, ''), line };
  }
}
