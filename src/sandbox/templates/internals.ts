import nunjucks from 'nunjucks';
// @ts-expect-error Nunjucks neither exports nor types its transformer.
import transformer from 'nunjucks/src/transformer.js';

// The parts of Nunjucks 3.2 that its typings leave out.

export interface Node {
  typename: string;
  /** From 0. */
  lineno: number;
  colno: number;
  template: Node;
  ignoreMissing?: boolean;
  value?: unknown;
  children: Node[];
  cond: Node;
  body: Node;
  else_: Node | null;
  left: Node;
  right: Node;
  target: Node;
  name: Node;
  arr: Node;
  args: Node;
}

export interface Compiler {
  buffer: string;
  compile(node: Node, frame?: unknown): void;
  compileExtends(node: Node, frame: unknown): void;
  compileIf(node: Node, frame: unknown): void;
  compileInlineIf(node: Node, frame: unknown): void;
  compileFunCall(node: Node, frame: unknown): void;
  compileFilter(node: Node, frame: unknown): void;
  compileAdd(node: Node, frame: unknown): void;
  compileConcat(node: Node, frame: unknown): void;
  compileIn(node: Node, frame: unknown): void;
  compileGroup(node: Node, frame: unknown): void;
  compileFor(node: Node, frame: unknown): void;
  compileCapture(node: Node, frame: unknown): void;
  _compileMacro(node: Node, frame: unknown): string;
  _tmpid(): string;
  getCode(): string;
  _emit(code: string): void;
  _emitLine(code: string): void;
  _emitFuncBegin(node: Node, name: string): void;
  _closeScopeLevels(): void;
  _compileExpression(node: Node, frame: unknown): void;
}

export interface Tokenizer {
  /** From 0. */
  lineno: number;
}

export interface Parser {
  parseAsRoot(): Node;
  parseStatement(): Node | null;
  parseExpression(): Node;
  parseAggregate(): Node | null;
  peekToken(): { type: string; value: string; lineno: number; colno: number } | null;
  skip(type: string): boolean;
}

export interface Frame {
  variables: Record<string, unknown>;
  set(name: string, value: unknown, resolveUp?: boolean): void;
  push(isolateWrites?: boolean): Frame;
}

export interface RenderContext {
  getVariables(): object;
}

export interface Template {
  path: string;
  render(variables: object, parentFrame?: unknown): string;
}

export interface Environment {
  globals: Record<string, unknown>;
  filters: Record<string, unknown>;
  getFilter(name: string): unknown;
}

interface Internals {
  compiler: { Compiler: new () => Compiler };
  runtime: {
    Frame: new (parent?: Frame, isolateWrites?: boolean) => Frame;
    suppressValue(value: unknown, autoescape: boolean): unknown;
  };
  nodes: Record<
    'Array' | 'Filter' | 'Literal' | 'NodeList' | 'Symbol',
    new (line: number, column: number, ...fields: unknown[]) => Node
  >;
  lexer: { lex(source: string, options: object): Tokenizer };
  parser: { Parser: new (tokens: Tokenizer) => Parser };
  Environment: new (loaders: [], options: object) => Environment;
  Template: new (source: { type: 'code'; obj: unknown }, env: Environment, path: string, eager: true) => Template;
}

export const internals = nunjucks as unknown as Internals;
export const { transform } = transformer as { transform(root: Node, asyncFilters: []): Node };
