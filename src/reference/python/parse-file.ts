import type { Node, Parser } from 'web-tree-sitter';
import { LIMITS } from '../../core/limits.js';
import { dedent } from './docstrings/lines.js';
import { headOf, lastPartOf, oneLine, splitBracket } from './expressions.js';
import type { Decorator, Export, Import, Line, Parameter, ParsedFile, Statement } from './statements.js';
import { stringLines } from './strings.js';

/** Statements whose blocks bind names in the scope around them. */
const BRANCHES = new Set(['block', 'if_statement', 'try_statement', 'with_statement', 'finally_clause', 'ERROR']);
const FALLBACKS = new Set(['elif_clause', 'else_clause', 'except_clause']);

/** Tree-sitter copies a piece of the source anew whenever it steps back, so short pieces are quicker than its own. */
const PIECE_LENGTH = 256;

/** Where a block lies. In `__init__`, only what is assigned to `self` counts. */
interface Surroundings {
  sourceLines: string[];
  depth: number;
  self?: string;
  isFallback?: boolean;
  /** Only a module has one. */
  exports?: { list?: Export[] };
}

/** Reads what a file declares. Of a file with a fault, it keeps all that can still be made out. */
export function parseFile(parser: Parser, source: string): ParsedFile {
  const tree = parser.parse((start) => source.slice(start, start + PIECE_LENGTH));
  if (!tree) return { statements: [], lastLine: 1, faultLine: 1 };
  try {
    const root = tree.rootNode;
    const sourceLines = source.trimEnd().split('\n');
    const exports: Surroundings['exports'] = {};
    const statements = statementsIn(root, { sourceLines, depth: 0, exports });
    const [docstring, faultLine] = [docstringOf(root), faultLineOf(root)];
    return { docstring, statements, exports: exports.list, lastLine: sourceLines.length, faultLine };
  } finally {
    tree.delete();
  }
}

const lineOf = (node: Node): number => node.startPosition.row + 1;
const codeIn = (node: Node | null | undefined): Node[] =>
  node?.namedChildren.filter(({ type }) => type !== 'comment') ?? [];

function textOf(node: Node, field: string): string | undefined {
  const child = node.childForFieldName(field);
  return child ? oneLine(child.text) : undefined;
}

function faultLineOf(root: Node): number | undefined {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    // The grammar does not know the defaults of type parameters, which Python has had since 3.13.
    if (node.type === 'type_parameter') continue;
    const faulty = node.children.filter((child) => child.hasError);
    if (node.isMissing || (node.isError && faulty.length === 0)) return lineOf(node);
    for (const child of faulty.reverse()) pending.push(child);
  }
  return undefined;
}

function docstringOf(block: Node | null): Line[] | undefined {
  let first = block?.firstNamedChild;
  while (first?.type === 'comment') first = first.nextNamedSibling;
  return stringIn(first);
}

function stringIn(statement: Node | null | undefined): Line[] | undefined {
  const lines = statement?.type === 'expression_statement' ? stringLines(statement.firstNamedChild) : undefined;
  return lines?.length ? lines : undefined;
}

function statementsIn(block: Node | null, around: Surroundings): Statement[] {
  if (around.depth > LIMITS.nesting) return [];
  const inner = { ...around, depth: around.depth + 1 };
  return codeIn(block).flatMap((node, index, all): Statement[] => {
    const { type } = node;
    if (type === 'if_statement' && /^if\s+__name__\s*==/.test(node.text)) return [];
    if (BRANCHES.has(type)) return statementsIn(node, inner);
    if (FALLBACKS.has(type)) return statementsIn(node, { ...inner, isFallback: true });
    const found = type === 'expression_statement' ? assignments(node, all[index + 1], inner) : definitions(node, inner);
    return around.isFallback ? found.map((statement) => ({ ...statement, isFallback: true })) : found;
  });
}

function definitions(node: Node, around: Surroundings): Statement[] {
  if (around.self !== undefined) return [];
  if (node.type === 'import_statement' || node.type === 'import_from_statement') return importsOf(node);
  const span = { line: lineOf(node), lastLine: node.endPosition.row + 1 };
  if (node.type === 'type_alias_statement') {
    const left = textOf(node, 'left') ?? '';
    const name = headOf(left);
    const [typeParameters, value] = [left.slice(name.length), textOf(node, 'right')];
    return [{ kind: 'type', name, typeParameters, value, docstring: stringIn(node.nextNamedSibling), ...span }];
  }

  const definition = node.type === 'decorated_definition' ? node.childForFieldName('definition') : node;
  if (definition?.type !== 'class_definition' && definition?.type !== 'function_definition') return [];
  const body = definition.childForFieldName('body');
  const common = {
    name: textOf(definition, 'name') ?? '',
    docstring: docstringOf(body),
    decorators: definition === node ? undefined : codeIn(node).slice(0, -1).map(decoratorOf),
    typeParameters: textOf(definition, 'type_parameters'),
    ...span,
  };
  const inner = { sourceLines: around.sourceLines, depth: around.depth };
  if (definition.type === 'class_definition') {
    const bases = codeIn(definition.childForFieldName('superclasses')).map(({ text }) => oneLine(text));
    return [{ kind: 'class', ...common, bases, body: statementsIn(body, inner) }];
  }
  const parameters = codeIn(definition.childForFieldName('parameters')).map(parameterOf);
  const isAsync = definition.firstChild?.type === 'async' || undefined;
  const self = common.name === '__init__' && !around.exports ? parameters[0]?.name : undefined;
  return [
    { kind: 'function', ...common, isAsync, parameters, type: textOf(definition, 'return_type') },
    ...(self === undefined ? [] : statementsIn(body, { ...inner, self })),
  ];
}

function decoratorOf(node: Node): Decorator {
  const expression = codeIn(node)[0] ?? node;
  const text = oneLine(expression.text);
  const name = headOf(text);
  const values = /deprecat/i.test(name) ? codeIn(expression.childForFieldName('arguments')) : [];
  return { name, text, message: stringLines(values[0]) };
}

function parameterOf(node: Node): Parameter {
  const name = textOf(node, 'name') ?? (node.type === 'typed_parameter' ? node.firstChild?.text : node.text) ?? '';
  return { name, default: textOf(node, 'value'), ...annotationOf(node.childForFieldName('type')) };
}

/** `Annotated[int, Doc("…"), deprecated("…")]` is the type `int`, a docstring and a deprecation. */
function annotationOf(node: Node | null): Pick<Parameter, 'type' | 'docstring' | 'deprecation'> {
  if (!node) return {};
  const { text, startIndex } = node;
  const calls = /\b(?:Doc|deprecated)\(/.test(text) ? node.descendantsOfType('call') : [];
  const callOf = (name: string): Node | undefined => calls.find((call) => lastPartOf(headOf(call.text)) === name);
  const [doc, deprecated] = [callOf('Doc'), callOf('deprecated')];
  const notes = calls.filter((call) => call === doc || call === deprecated);
  if (notes.length === 0) return { type: oneLine(text) };

  const withoutNote = (rest: string, note: Node): string =>
    rest
      .slice(0, note.startIndex - startIndex)
      .trimEnd()
      .replace(/,$/, '') + rest.slice(note.endIndex - startIndex);
  const type = oneLine(notes.reduceRight(withoutNote, text));
  const items = splitBracket(type)?.items ?? [];
  const wordsOf = (call: Node): Line[] | undefined => stringLines(codeIn(call.childForFieldName('arguments'))[0]);
  return {
    type: items.length === 1 ? items[0] : type,
    docstring: doc && wordsOf(doc),
    deprecation: deprecated && (wordsOf(deprecated) ?? []),
  };
}

function importsOf(node: Node): Import[] {
  const from = textOf(node, 'module_name')?.replaceAll(' ', '');
  const line = lineOf(node);
  if (from !== undefined && codeIn(node).at(-1)?.type === 'wildcard_import')
    return [{ kind: 'import', name: '*', module: from, line }];
  return node.childrenForFieldName('name').map((item) => {
    const [written, alias] = [textOf(item, 'name') ?? item.text, textOf(item, 'alias')];
    const common = { kind: 'import' as const, line, isExported: alias === written || undefined };
    if (from !== undefined) return { ...common, name: alias ?? written, module: from, member: written };
    const top = written.split('.')[0] ?? written;
    return { ...common, name: alias ?? top, module: alias === undefined ? top : written };
  });
}

function assignments(statement: Node, next: Node | undefined, around: Surroundings): Statement[] {
  const first = statement.firstNamedChild;
  if (first && around.exports && /^__all__\b/.test(first.text)) {
    noteExports(first, around.exports);
    return [];
  }
  if (first?.type !== 'assignment') return [];
  const documented = /^([\w.]+)\.__doc__\s*=/.exec(first.text)?.[1];
  if (documented !== undefined) {
    const lines = around.self === undefined ? stringLines(first.childForFieldName('right')) : undefined;
    return lines ? [{ kind: 'docstring', name: documented, lines }] : [];
  }

  const targets: (Node | null)[] = [];
  let right: Node | null = first;
  for (; right?.type === 'assignment'; right = right.childForFieldName('right'))
    targets.push(right.childForFieldName('left'));
  const { type, docstring } = annotationOf(first.childForFieldName('type'));
  const common = {
    kind: 'attribute' as const,
    line: lineOf(statement),
    lastLine: statement.endPosition.row + 1,
    type,
    docstring: stringIn(next) ?? docstring ?? commentOf(statement, around.sourceLines) ?? descriptionOf(right),
    isOfInstance: around.self !== undefined || undefined,
  };
  const prefix = around.self === undefined ? '' : `${around.self}.`;
  return targets.flatMap((target) => {
    const isSeveral = target?.type === 'pattern_list' || target?.type === 'tuple_pattern';
    const value = right && !isSeveral ? valueOf(right) : undefined;
    return (isSeveral ? codeIn(target) : [target])
      .map((node) => (node?.text.startsWith(prefix) ? node.text.slice(prefix.length) : ''))
      .filter((name) => /^[\p{L}\p{N}_]+$/u.test(name))
      .map((name) => ({ ...common, name, value }));
  });
}

function valueOf(node: Node): string {
  return oneLine((node.type === 'parenthesized_expression' ? (codeIn(node)[0] ?? node) : node).text);
}

/** Sphinx' way to document an attribute: `#:` comments above it, or one after it. */
function commentOf(statement: Node, sourceLines: string[]): Line[] | undefined {
  const { row, column } = statement.endPosition;
  const after = /^\s*#: ?(.+)/.exec(sourceLines[row]?.slice(column) ?? '')?.[1];
  if (after !== undefined) return [{ text: after.trim(), line: row + 1 }];
  const lines: Line[] = [];
  for (let line = lineOf(statement) - 1; line > 0; line--) {
    const text = /^\s*#:(.*)/.exec(sourceLines[line - 1] ?? '')?.[1];
    if (text === undefined) break;
    lines.push({ text: text.trimEnd(), line });
  }
  return lines.length > 0 ? dedent(lines.reverse()) : undefined;
}

/** The text of `Field(description="…")`. */
function descriptionOf(value: Node | null): Line[] | undefined {
  if (value?.type !== 'call' || lastPartOf(headOf(value.text)) !== 'Field') return undefined;
  const keyword = codeIn(value.childForFieldName('arguments')).find(({ text }) => /^description\s*=/.test(text));
  return stringLines(keyword?.childForFieldName('value'));
}

/** `__all__` is assigned, added to, extended or appended to. */
function noteExports(node: Node, exports: { list?: Export[] }): void {
  const value = node.childForFieldName(node.type === 'call' ? 'arguments' : 'right');
  if (!value) return;
  // Only Python could say what a comprehension or a function gives, so the module is read as if it had no list.
  if (/\bfor\b.*\bin\b|\b(?:dir|globals|locals)\(/s.test(value.text.replace(/#.*/g, ''))) {
    if (node.type === 'assignment') exports.list = undefined;
    return;
  }
  const items = value.descendantsOfType(['string', 'attribute', 'identifier']).flatMap((item): Export[] => {
    if (item.type === 'string') return stringLines(item)?.map(({ text }) => text) ?? [];
    if (item.type === 'identifier') return item.parent?.type === 'attribute' ? [] : [{ allOf: item.text }];
    return item.text.endsWith('.__all__') ? [{ allOf: item.text }] : [];
  });
  const earlier = exports.list ?? [];
  if (/^__all__\.remove\b/.test(node.text)) exports.list = earlier.filter((item) => !items.includes(item));
  else if (node.type === 'assignment' && !/(?<![.\w])__all__/.test(value.text)) exports.list = items;
  else exports.list = [...earlier, ...items];
}
