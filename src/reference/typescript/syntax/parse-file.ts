import { parse, type ParserPlugin } from '@babel/parser';
import type * as Babel from '@babel/types';
import { messageOf } from '../../../core/thrown.js';
import { hides, tagOf } from './comment.js';
import { AssignmentReader, memberOf, requiredBy, unchain, unwrap } from './commonjs.js';
import { DeclarationReader } from './declarations.js';
import { importsOfComment, typesDefinedBy } from './jsdoc-types.js';
import { emptyScope, type Declaration, type Outline, type Scope, type Target } from './outline.js';
import { dottedName, FILE_TAGS, linesOf, plainKey, SourceText } from './source-text.js';

type Node = Babel.Node;

export type Syntax = 'ts' | 'tsx' | 'dts' | 'js';

export function syntaxOf(file: string): Syntax {
  if (/\.d\.[cm]?ts$/.test(file)) return 'dts';
  if (file.endsWith('.tsx')) return 'tsx';
  return /\.[cm]?ts$/.test(file) ? 'ts' : 'js';
}

const PLUGINS: Record<Syntax, ParserPlugin[]> = {
  ts: ['typescript'],
  tsx: ['typescript', 'jsx'],
  dts: [['typescript', { dts: true }]],
  js: ['jsx', 'flow', 'exportDefaultFrom'],
};

export function parseFile(text: string, syntax: Syntax): Outline {
  try {
    const { program, comments } = parse(text, {
      sourceType: 'module',
      // The errors that the parser can pass are a compiler's business: they change no declaration.
      errorRecovery: true,
      attachComment: false,
      plugins: [...PLUGINS[syntax], 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    });
    return outlineOf(unwrap(program.body), new SourceText(text, comments ?? []), syntax);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError || thrown instanceof RangeError)) throw thrown;
    const line = (thrown as { loc?: { line: number } }).loc?.line ?? 1;
    const cause = messageOf(thrown).replace(/\.? \(\d+:\d+\)$/, '');
    const message = thrown instanceof RangeError ? 'It is nested too deeply' : cause;
    return { scope: emptyScope(), isModule: true, effects: [], ambientModules: [], syntaxError: { message, line } };
  }
}

function outlineOf(statements: Node[], source: SourceText, syntax: Syntax): Outline {
  const file: FileState = { source, reader: new DeclarationReader(source, syntax !== 'js'), ambientModules: [] };
  const scope = new ScopeReader(file, syntax === 'dts').read(statements);
  for (const comment of syntax === 'js' ? source.docComments : []) {
    scope.imports.push(...importsOfComment(comment));
    // The compiler exports every type that a module's comments define.
    for (const type of typesDefinedBy(comment)) {
      scope.declarations.push({ ...type, isExported: true });
      scope.exports.push({ as: type.name, target: { name: type.name, line: type.line } });
    }
  }
  const comment = source.docComments.find((each) => tagOf(each, ...FILE_TAGS));
  const isModule = statements.some(({ type }) => /^(?:TS)?(?:Import|Export)/.test(type));
  const effects = statements.flatMap((node) =>
    node.type === 'ImportDeclaration' && node.specifiers.length === 0 ? [node.source.value] : [],
  );
  return { scope, isModule, effects, comment, ambientModules: file.ambientModules };
}

interface FileState {
  source: SourceText;
  reader: DeclarationReader;
  ambientModules: Outline['ambientModules'];
}

/** Reads the statements of a module or a namespace. */
class ScopeReader {
  private readonly scope = emptyScope();
  private readonly assignments: AssignmentReader;

  constructor(
    private readonly file: FileState,
    private readonly isAmbient: boolean,
  ) {
    this.assignments = new AssignmentReader(this.scope, file.source, file.reader);
  }

  read(statements: Node[]): Scope {
    // In a declaration file all is exported, until a statement lists what is.
    const exportsAll = this.isAmbient && !statements.some(listsExports);
    for (const statement of statements) this.statement(statement, exportsAll);
    this.assignments.finish();
    return this.scope;
  }

  private statement(node: Node, exportsAll: boolean): void {
    const { scope } = this;
    const { line } = linesOf(node);
    switch (node.type) {
      case 'ImportDeclaration':
        for (const each of node.specifiers) {
          scope.imports.push({ as: each.local.name, target: { name: nameIn(each), from: node.source.value, line } });
        }
        return;
      case 'TSImportEqualsDeclaration': {
        const reference = node.moduleReference;
        const from = reference.type === 'TSExternalModuleReference' ? reference.expression.value : undefined;
        scope.imports.push({ as: node.id.name, target: { name: dottedName(reference) ?? '', from, line } });
        if (node.isExport) this.export([node.id.name], line);
        return;
      }
      case 'ExportAllDeclaration':
        if (!this.isHidden(node)) scope.stars.push({ name: '', from: node.source.value, line });
        return;
      case 'ExportNamedDeclaration':
        if (node.declaration) {
          const first = scope.declarations.length;
          this.export(this.declare(node.declaration, node), line);
          for (const declaration of scope.declarations.slice(first)) declaration.isExported = true;
        }
        for (const each of node.specifiers) {
          // The comment of a list is a heading in the file, and is not about each name in it.
          const isShared = node.specifiers.length === 1 || this.isHidden(node);
          scope.exports.push({
            as: plainKey(each.exported) ?? '',
            target: { name: nameIn(each), from: node.source?.value, line: linesOf(each).line },
            comment: (isShared ? this.file.source.commentOf(node) : undefined) ?? this.file.source.commentOf(each),
          });
        }
        return;
      case 'ExportDefaultDeclaration': {
        const [name] = this.declare(node.declaration, node);
        const target = name ? { name, line } : this.assignments.targetOf('default', node.declaration, node);
        const isName = !name && dottedName(node.declaration) !== undefined;
        scope.exports.push({ as: 'default', target, comment: isName ? this.file.source.commentOf(node) : undefined });
        return;
      }
      case 'TSExportAssignment':
        scope.assigned = this.assignments.targetOf('default', node.expression, node);
        return;
      case 'ExpressionStatement':
        return this.assignments.read(node.expression, node);
      case 'IfStatement':
        return this.assignments.readConditional(node);
      case 'ReturnStatement':
        // A wrapper's function returns the module.
        if (node.argument) this.assignments.assign('module.exports', node.argument, node);
        return;
      default: {
        const names = this.declare(node, node);
        if (exportsAll) this.export(names, line);
      }
    }
  }

  private isHidden(node: Node): boolean {
    return hides(this.file.source.commentOf(node));
  }

  private export(names: string[], line: number): void {
    for (const name of names) this.scope.exports.push({ as: name, target: { name, line } });
  }

  /** Adds what a node declares to the scope, and returns the names. */
  private declare(node: Node, holder: Node): string[] {
    if (node.type === 'VariableDeclaration') {
      const { declarations } = this.scope;
      const before = declarations.length;
      const names = node.declarations.flatMap((each, index) =>
        this.variable(each, node.kind, index === 0 ? holder : each),
      );
      // A statement's comment describes its first name, but hides them all.
      const comment = this.file.source.commentOf(holder);
      if (hides(comment)) for (const each of declarations.slice(before)) each.comment = comment;
      return names;
    }
    const declarations = this.declarationsOf(node, holder);
    this.scope.declarations.push(...declarations);
    return declarations.slice(0, 1).map(({ name }) => name);
  }

  private declarationsOf(node: Node, holder: Node): Declaration[] {
    const { reader } = this.file;
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
        if (node.id && 'body' in node) this.assignments.bodies.set(node.id.name, node.body);
        return reader.function(node.id?.name ?? 'default', node, holder);
      case 'ClassDeclaration':
        return [reader.class(node.id?.name ?? 'default', node, holder)];
      case 'TSInterfaceDeclaration':
        return [reader.interface(node, holder)];
      case 'TSTypeAliasDeclaration':
        return [reader.alias(node, holder)];
      case 'TSEnumDeclaration':
        return [reader.enum(node, holder)];
      case 'TSModuleDeclaration':
        return this.namespace(node, holder);
      default:
        return [];
    }
  }

  private namespace(node: Babel.TSModuleDeclaration, holder: Node): Declaration[] {
    const body = node.body as Babel.TSModuleDeclaration['body'] | undefined;
    if (!body || node.kind === 'global') return [];
    const inner = new ScopeReader(this.file, this.isAmbient || !!node.declare || body.type !== 'TSModuleBlock');
    // The body of `namespace a.b {}` is the namespace `b`.
    const scope = inner.read(body.type === 'TSModuleBlock' ? body.body : [body]);
    if (node.id.type !== 'StringLiteral') {
      return [{ ...this.file.reader.start('namespace', 'namespace', node.id.name, holder), scope }];
    }
    if (this.isHidden(holder)) return [];
    this.file.ambientModules.push({ name: node.id.value, scope });
    return [];
  }

  private variable({ id, init }: Babel.VariableDeclarator, keyword: string, holder: Node): string[] {
    const { scope, file } = this;
    const { names, value } = init ? unchain(init) : { names: [], value: undefined };
    const required = requiredBy(value);
    const start = (name: string, at: Node): Declaration =>
      file.reader.start(keyword === 'const' ? 'constant' : 'variable', keyword, name, at);
    if (id.type !== 'Identifier') {
      return boundNames(id).map(({ name, key, node }) => {
        if (required && key !== undefined) scope.imports.push({ as: name, target: memberOf(required, key) });
        else {
          const declaration = start(name, node);
          const owner = dottedName(value);
          scope.declarations.push({ ...declaration, sameAs: owner && key && `${owner}.${key}` });
        }
        return name;
      });
    }
    if (required) scope.imports.push({ as: id.name, target: required });
    else scope.declarations.push(...file.reader.variable(start(id.name, holder), holder, value, id.typeAnnotation));
    if (value?.type === 'FunctionExpression') this.assignments.bodies.set(id.name, value.body);

    // `var app = module.exports = {}` exports the variable.
    const target: Target = { name: id.name, line: linesOf(id).line };
    for (const name of names) {
      const key = /^(?:module\.)?exports\.([^.]+)$/.exec(name)?.[1];
      if (key !== undefined) scope.exports.push({ as: key, target });
      else if (name === 'module.exports') scope.assigned = target;
    }
    return [id.name];
  }
}

function listsExports(node: Node): boolean {
  if (node.type === 'ExportDefaultDeclaration') return node.declaration.type === 'Identifier';
  if (node.type === 'ExportNamedDeclaration') return !node.declaration;
  return node.type === 'TSExportAssignment' || node.type === 'ExportAllDeclaration';
}

/** The name that a specifier takes from its module. */
function nameIn(specifier: Babel.ModuleSpecifier): string {
  if (specifier.type === 'ImportSpecifier') return plainKey(specifier.imported) ?? '';
  if (specifier.type === 'ExportSpecifier') return plainKey(specifier.local) ?? '';
  return specifier.type.includes('Default') ? 'default' : '';
}

/** The names that a destructuring pattern binds, each with the property that it takes directly. */
function boundNames(node: Node | null, key?: string, holder?: Node): { name: string; key?: string; node: Node }[] {
  switch (node?.type) {
    case 'Identifier':
      return [{ name: node.name, key, node: holder ?? node }];
    case 'AssignmentPattern':
      return boundNames(node.left, key, holder);
    case 'RestElement':
      return boundNames(node.argument);
    case 'ArrayPattern':
      return node.elements.flatMap((each) => boundNames(each));
    case 'ObjectPattern':
      return node.properties.flatMap((each) =>
        each.type === 'RestElement'
          ? boundNames(each)
          : boundNames(each.value, holder ? undefined : plainKey(each.key, each.computed), each),
      );
    default:
      return [];
  }
}
