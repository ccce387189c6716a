// A template becomes JavaScript here, outside the sandbox, where that is many times quicker. It runs only inside.
import { internals, type Frame, type Node } from './internals.js';
import { compileLocated, LocatingCompiler, LocatingParser, type Compiled } from './locating.js';

export interface TemplateSyntax {
  trimBlocks?: boolean;
  lstripBlocks?: boolean;
  /** Other delimiters than the usual, by Nunjucks' names: `blockStart`, `variableEnd`, `commentStart` and so on. */
  tags?: Record<string, string>;
  /** Asks for the `origins` of the result's lines. */
  tracesLines?: boolean;
  /** A filter, `+` and `~` give no value when their input has none. By default they take it as empty. */
  passesUndefined?: boolean;
}

const { nodes } = internals;

export function compileForSandbox(text: string, syntax: TemplateSyntax): Compiled {
  const parser = new JinjaParser(internals.lexer.lex(text, syntax));
  return compileLocated(text, parser, new JinjaCompiler(syntax));
}

/** The node for `value | name(...args)`. */
function filtered(value: Node, name: string, ...args: Node[]): Node {
  const line = value.lineno;
  return new nodes.Filter(line, 0, new nodes.Symbol(line, 0, name), new nodes.NodeList(line, 0, [value, ...args]));
}

/** Reads Jinja's slices, such as `items[1:-1]`. Nunjucks' own switch for them would change the themes' parser too. */
class JinjaParser extends LocatingParser {
  override parseAggregate(): Node | null {
    const opener = this.peekToken();
    if (opener?.type !== 'left-bracket') return super.parseAggregate();
    this.skip('left-bracket');
    const items: Node[] = [];
    const absent = new nodes.Literal(opener.lineno, opener.colno, null);
    let isSlice = false;
    while (!this.skip('right-bracket')) {
      items.push(this.peekToken()?.type === 'colon' ? absent : this.parseExpression());
      if (this.skip('colon')) isSlice = true;
      else if (!this.skip('comma') && this.peekToken()?.type !== 'right-bracket') throw new Error('expected ]');
    }
    const list = new nodes.Array(opener.lineno, opener.colno, items);
    return isSlice ? new nodes.Array(opener.lineno, opener.colno, [filtered(list, '_bounds')]) : list;
  }
}

/** Writes code for the runtime in `guest/`. As in Jinja, an empty list or object is false. */
class JinjaCompiler extends LocatingCompiler {
  /** How many macros and captures are open. Their text is a value, and so is not traced to a line. */
  private valueDepth = 0;

  constructor(private readonly syntax: TemplateSyntax) {
    super();
  }

  compileOutput(node: Node, frame: unknown): void {
    const isTraced = this.syntax.tracesLines && this.valueDepth === 0;
    for (const child of node.children) {
      const mark = `firstMark + ${child.lineno + 1}`;
      this._emit(`${this.buffer} += `);
      if (child.typename === 'TemplateData') {
        const text = JSON.stringify(child.value);
        this._emitLine(isTraced ? `env.trace(${mark}, ${text}, true);` : `${text};`);
        continue;
      }
      this._emit(isTraced ? `env.trace(${mark}, env.print(` : '(env.print(');
      this.compile(child, frame);
      this._emitLine(`, firstMark + ${node.lineno + 1}, ${node.colno}));`);
    }
  }

  override _compileMacro(node: Node, frame: unknown): string {
    this.valueDepth++;
    const name = super._compileMacro(node, frame);
    this.valueDepth--;
    return name;
  }

  override compileCapture(node: Node, frame: unknown): void {
    this.valueDepth++;
    this._emit('env.captured(');
    super.compileCapture(node, frame);
    this._emit(')');
    this.valueDepth--;
  }

  /** `_attempt(a, b)` gives `b` if `a` has no value or fails. There `_cause` is the message of the failure. */
  override compileFunCall(node: Node, frame: unknown): void {
    const [wanted, fallback] = node.name.value === '_attempt' ? node.args.children : [];
    if (!wanted || !fallback) return super.compileFunCall(node, frame);
    const inner = (frame as Frame).push();
    inner.set('_cause', 'cause');
    this._emit('env.getFilter("_attempt")(() => ');
    this.compile(wanted, frame);
    this._emit(', (cause) => ');
    this.compile(fallback, inner);
    this._emit(')');
  }

  override compileFilter(node: Node, frame: unknown): void {
    const name = String(node.name.value);
    if (!this.syntax.passesUndefined || /^(?:_|(?:d|default|safe)$)/.test(name))
      return super.compileFilter(node, frame);
    const [input = node.name, ...args] = node.args.children;
    super.compileFilter(filtered(input, '_ifDefined', new nodes.Literal(node.lineno, 0, name), ...args), frame);
  }

  override compileAdd(node: Node, frame: unknown): void {
    if (!this.syntax.passesUndefined) return super.compileAdd(node, frame);
    this.compile(filtered(node.left, 'plus', node.right), frame);
  }

  override compileConcat(node: Node, frame: unknown): void {
    if (!this.syntax.passesUndefined) return super.compileConcat(node, frame);
    this.compile(filtered(node.left, 'concat', node.right), frame);
  }

  /** `(a, b)` is a tuple, where Nunjucks would give `b`. */
  override compileGroup(node: Node, frame: unknown): void {
    if (node.children.length === 1) return super.compileGroup(node, frame);
    this.compile(new nodes.Array(node.lineno, node.colno, node.children), frame);
  }

  /** Nothing is in what has no value, where Nunjucks would fail. */
  override compileIn(node: Node, frame: unknown): void {
    node.right = filtered(node.right, 'default', new nodes.Array(node.lineno, 0, []));
    super.compileIn(node, frame);
  }

  override compileIf(node: Node, frame: unknown): void {
    node.cond = filtered(node.cond, '_truth');
    super.compileIf(node, frame);
  }

  override compileInlineIf(node: Node, frame: unknown): void {
    node.cond = filtered(node.cond, '_truth');
    super.compileInlineIf(node, frame);
  }

  compileNot(node: Node, frame: unknown): void {
    this._emit('!');
    this.compile(filtered(node.target, '_truth'), frame);
  }

  compileOr(node: Node, frame: unknown): void {
    this.compileChoice('or', node, frame);
  }

  compileAnd(node: Node, frame: unknown): void {
    this.compileChoice('and', node, frame);
  }

  /** A loop over an object gives its keys, and `for item in items if test` skips items. */
  override compileFor(node: Node, frame: unknown): void {
    const hasTest = node.arr.typename === 'InlineIf' && node.arr.else_ === null;
    const list = hasTest ? node.arr.body : node.arr;
    const isPairs = node.name.typename === 'Array';
    const items = filtered(list, isPairs ? '_pairs' : '_items');
    if (!hasTest) {
      node.arr = items;
    } else {
      const names = (isPairs ? node.name.children : [node.name]).map(({ value }) => value);
      const inner = (frame as Frame).push();
      names.forEach((name, at) => inner.set(String(name), isPairs ? `item[${at}]` : 'item'));
      const kept = this._tmpid();
      this._emit(`var ${kept} = `);
      this.compile(items, frame);
      this._emit('.filter((item) => ');
      this.compile(filtered(node.arr.cond, '_truth'), inner);
      this._emitLine(');');
      (frame as Frame).set(kept, kept);
      node.arr = new nodes.Symbol(node.lineno, 0, kept);
    }
    super.compileFor(node, frame);
  }

  private compileChoice(operator: 'and' | 'or', node: Node, frame: unknown): void {
    this._emit(`env.${operator}(`);
    this.compile(node.left, frame);
    this._emit(', () => (');
    this.compile(node.right, frame);
    this._emit('))');
  }
}
