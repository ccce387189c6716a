// Follows names through imports and exports to what they stand for. A file is read when a name first leads to it.

import { warning } from '../../../core/diagnostic.js';
import { groupBy } from '../../../core/group-by.js';
import { formatBytes, LIMITS } from '../../../core/limits.js';
import { decodeText } from '../../../core/text.js';
import type { ReaderInput } from '../../reader.js';
import { hides } from '../syntax/comment.js';
import type { Declaration, DocComment, Link, Outline, Scope, Target } from '../syntax/outline.js';
import { parseFile, syntaxOf } from '../syntax/parse-file.js';
import type { SpecifierResolver } from './specifiers.js';

/** A module, or the inside of a namespace. */
export interface Module {
  kind: 'module';
  file: string;
  outline: Outline;
  scope: Scope;
  /** The scope around a namespace, or the file around a `declare module`. */
  parent?: Module;
  /** The namespace that this is one block of. */
  namespace?: Declared;
  declared: Map<string, Declared>;
  imports: Map<string, Link>;
  exports: Map<string, Link>;
}

/** All the declarations of one name in one scope. */
export interface Declared {
  kind: 'declared';
  name: string;
  declarations: Declaration[];
  home: Module;
  /** The insides of those that are namespaces. */
  blocks: Module[];
}

/** Something of another package, or of a file that is not code. An empty `name` is that whole module. */
export interface Foreign {
  kind: 'foreign';
  from: string;
  name: string;
}

export type Entity = Module | Declared | Foreign;

/** A name that a module exports, with the module that has the statement. */
export interface Export {
  link: Link;
  home: Module;
}

export class Program {
  private readonly files = new Map<string, Module>();
  private readonly ambient = new Map<string, Module>();
  private readonly imported = new Map<string, Module | Foreign>();
  private readonly tables = new Map<Module, Map<string, Export>>();
  private readonly followed = new Map<Target, Entity | undefined>();
  /** Each `declare module` that adds to another module. */
  private readonly augmenting: { name: string; block: Module }[] = [];
  private additions: Map<Entity | undefined, Declared[]> | undefined;
  private depth = 0;

  constructor(
    private readonly input: ReaderInput,
    private readonly specifiers: SpecifierResolver,
  ) {}

  file(file: string): Module {
    let module = this.files.get(file);
    if (module) return module;
    const outline = this.read(file);
    this.files.set(file, (module = bind(outline.scope, { file, outline })));
    for (const { name, scope } of outline.ambientModules) {
      const block = bind(scope, { file, outline, parent: module });
      if (outline.isModule) this.augmenting.push({ name, block });
      else this.ambient.set(`${file}\0${name}`, block);
    }
    return module;
  }

  /** The `declare module` of this name in a script. */
  ambientModule(file: string, name: string): Module | undefined {
    this.file(file);
    return this.ambient.get(`${file}\0${name}`);
  }

  /** The module that a specifier names in `importer`. */
  import(specifier: string, importer: Module): Module | Foreign {
    const key = `${importer.file}\0${specifier}`;
    let found = this.imported.get(key);
    if (found) return found;
    found = this.ambient.get(key);
    const file = found ? undefined : this.specifiers.resolve(specifier, importer.file);
    if (file !== undefined) found = this.ambientModule(file, specifier) ?? this.file(file);
    this.imported.set(key, (found ??= { kind: 'foreign', from: specifier, name: '' }));
    return found;
  }

  /** A name's declarations, then those that `declare module` adds. Ask only once the exports have been followed. */
  partsOf(entity: Declared): Declared[] {
    this.additions ??= this.findAdditions();
    return [entity, ...(this.additions.get(entity) ?? [])];
  }

  private findAdditions(): Map<Entity | undefined, Declared[]> {
    // Both lists grow as they are walked.
    for (const module of this.files.values()) for (const name of module.outline.effects) this.import(name, module);
    const added: { target: Entity | undefined; part: Declared }[] = [];
    for (const { name, block } of this.augmenting) {
      const module = this.import(name, block);
      for (const part of block.declared.values()) added.push({ target: this.memberOf(module, part.name), part });
    }
    const byTarget = groupBy(added, ({ target }) => target);
    return new Map(
      [...byTarget].map(([target, all]) => [target, all.map(({ part }) => part).filter((part) => !isHidden(part))]),
    );
  }

  /** What an export leads to. With `export default kiln.fire`, that is a member of a value. */
  exported({ link: { target }, home }: Export): Entity | undefined {
    const [, path = '', name] = /^(.+)\.([^.]+)$/.exec(target.name) ?? [];
    const entity = this.follow(target, home);
    if (entity || name === undefined) return entity;
    const owner = this.resolve({ ...target, name: path }, home);
    if (owner?.kind !== 'declared' || owner.blocks.length > 0) return undefined;
    const members = owner.declarations.flatMap(({ members = [] }) => members.filter((each) => each.name === name));
    const constant = { kind: 'constant', keywords: 'const', name, line: target.line, lastLine: target.line } as const;
    const declarations = members.map((each): Declaration =>
      each.kind === 'method'
        ? { ...each, kind: 'function', keywords: 'function' }
        : { ...each, kind: 'constant', keywords: 'const' },
    );
    if (declarations.length === 0) return { kind: 'declared', name, declarations: [constant], home, blocks: [] };
    return { kind: 'declared', name, declarations, home: owner.home, blocks: [] };
  }

  /** What a dotted name means in a scope. It may start with `import('./a.js')`. */
  lookUp(name: string, scope: Module): Entity | undefined {
    const [, from, rest = ''] = /^import\(\s*['"]([^'"]*)['"]\s*\)\.?(.*)$/.exec(name) ?? [];
    return this.resolve(from === undefined ? { name, line: 0 } : { name: rest, from, line: 0 }, scope);
  }

  /** What an import or an export leads to. Names that lead round in a circle lead to nothing. */
  follow(target: Target, scope: Module): Entity | undefined {
    if (this.followed.has(target)) return this.followed.get(target);
    this.followed.set(target, undefined);
    const entity = this.resolve(target, scope);
    this.followed.set(target, entity);
    return entity;
  }

  /** All that a module exports by name: its own first, then what `export *` and `export =` bring. */
  exportsOf(module: Module): Map<string, Export> {
    let table = this.tables.get(module);
    if (table) return table;
    this.tables.set(module, (table = new Map<string, Export>()));
    for (const home of this.starsOf(module).modules) {
      for (const [name, link] of home.exports) {
        if (!table.has(name) && (name !== 'default' || home === module)) table.set(name, { link, home });
      }
    }
    return table;
  }

  /** The modules whose exports are this one's, itself first, and the `export *` statements that leave the repository. */
  starsOf(module: Module): { modules: Set<Module>; foreign: { target: Target; home: Module; from: string }[] } {
    const stars: ReturnType<Program['starsOf']> = { modules: new Set(), foreign: [] };
    const waiting = [module];
    for (let home = waiting.pop(); home; home = waiting.pop()) {
      if (stars.modules.has(home)) continue;
      stars.modules.add(home);
      for (const target of [home.scope.assigned ?? [], home.scope.stars].flat().reverse()) {
        const entity = this.follow(target, home);
        if (entity?.kind === 'foreign') stars.foreign.unshift({ target, home, from: entity.from });
        else if (entity) waiting.push(...(entity.kind === 'module' ? [entity] : entity.blocks));
        // A module that assigns its exports may have added more to them.
        const source = target.name === '' && target.from !== undefined ? this.import(target.from, home) : undefined;
        if (source?.kind === 'module') waiting.push(source);
      }
    }
    return stars;
  }

  /** The comments on the statements that pass an export along, the outermost first. */
  commentsAlong({ link, home }: Export): { comment: DocComment; home: Module }[] {
    const comments: ReturnType<Program['commentsAlong']> = [];
    const seen = new Set<Link>();
    for (let step: Export | undefined = { link, home }; step && !seen.has(step.link); step = this.next(step)) {
      seen.add(step.link);
      if (step.link.comment) comments.push({ comment: step.link.comment, home: step.home });
    }
    return comments;
  }

  private next({ link: { target }, home }: Export): Export | undefined {
    const imported = target.from === undefined ? home.imports.get(target.name) : undefined;
    if (imported) return { link: imported, home };
    const source = target.from === undefined ? undefined : this.import(target.from, home);
    return source?.kind === 'module' ? this.exportNamed(source, target.name) : undefined;
  }

  private exportNamed(module: Module, name: string): Export | undefined {
    const link = module.exports.get(name);
    return link ? { link, home: module } : this.exportsOf(module).get(name);
  }

  private resolve({ name, from }: Target, scope: Module): Entity | undefined {
    if (this.depth >= LIMITS.typescriptImportDepth) return undefined;
    this.depth++;
    const path = name === '' ? [] : name.split('.');
    let entity = from === undefined ? this.inScope(path.shift() ?? '', scope) : this.import(from, scope);
    if (path.length === 0 && from !== undefined && entity?.kind === 'module')
      entity = this.assignedIn(entity) ?? entity;
    for (const key of path) entity = entity && this.memberOf(entity, key);
    this.depth--;
    return entity;
  }

  private inScope(name: string, scope: Module | undefined): Entity | undefined {
    if (!scope) return undefined;
    const [declared, imported] = [scope.declared.get(name), scope.imports.get(name)];
    if (declared) return this.unalias(declared);
    if (imported) return this.follow(imported.target, scope);
    const sibling = scope.namespace?.blocks.find((block) => block.declared.has(name) && block.exports.has(name));
    return this.inScope(name, sibling ?? scope.parent);
  }

  /** `const bake = fire` is only another name for `fire`, unless it has words of its own. */
  private unalias(entity: Declared): Entity {
    const [only, ...others] = entity.declarations;
    if (only?.sameAs === undefined || others.length > 0 || only.members?.length || only.kind === 'variable')
      return entity;
    if (only.comment && (only.kind !== 'type' || only.comment.text !== '' || hides(only.comment))) return entity;
    const target = this.lookUp(only.sameAs, entity.home);
    return !target || (target.kind === 'declared' && isHidden(target)) ? entity : target;
  }

  private assignedIn(module: Module): Entity | undefined {
    return module.scope.assigned && this.follow(module.scope.assigned, module);
  }

  private memberOf(owner: Entity, key: string): Entity | undefined {
    if (owner.kind === 'foreign') return { ...owner, name: owner.name === '' ? key : `${owner.name}.${key}` };
    const modules = owner.kind === 'module' ? [owner] : owner.blocks;
    const found = modules.map((module) => this.exportNamed(module, key)).find(Boolean);
    if (found) return this.follow(found.link.target, found.home);
    if (owner.kind === 'declared') {
      // `module.exports = Oven; module.exports.Glaze = Glaze` puts `Glaze` on `Oven`.
      const isTheModule = owner.home.scope.assigned?.name === owner.name && owner.home.exports.has(key);
      return isTheModule ? this.memberOf(owner.home, key) : undefined;
    }
    if (key === 'default') return this.assignedIn(owner) ?? (owner.outline.syntaxError ? undefined : owner);
    const [star] = this.starsOf(owner).foreign;
    return star && { kind: 'foreign', from: star.from, name: key };
  }

  private read(file: string): Outline {
    const { tree, report, cached } = this.input;
    const syntax = syntaxOf(file);
    if (tree.size(file) > LIMITS.typescriptFileBytes) {
      const message = `This file is larger than ${formatBytes(LIMITS.typescriptFileBytes)}, so the reference lacks what it declares. Split it, or name the source that it was built from.`;
      report(warning('typescript-source', message, { file }));
      return { ...parseFile('', syntax), syntaxError: { message, line: 1 } };
    }
    const text = decodeText(tree.read(file), file, report) ?? '';
    const outline = cached(Buffer.from(`${syntax}\n${text}`), () => parseFile(text, syntax));
    if (outline.syntaxError) {
      const { message: cause, line } = outline.syntaxError;
      const message = `This file does not parse, so the reference lacks what it declares. ${cause}.`;
      report(warning('typescript-source', message, { file, line }));
    }
    return outline;
  }
}

function bind(scope: Scope, place: Pick<Module, 'file' | 'outline' | 'parent' | 'namespace'>): Module {
  const byName = (links: Link[]): Map<string, Link> =>
    new Map([...groupBy(links, ({ as }) => as)].map(([name, all]) => [name, all.at(-1) as Link]));
  const [imports, exports] = [byName(scope.imports), byName(scope.exports)];
  const home: Module = { kind: 'module', ...place, scope, declared: new Map(), imports, exports };
  for (const [name, all] of groupBy(scope.declarations, (declaration) => declaration.name)) {
    const declarations = all.some(({ isExported }) => isExported) ? all.filter(({ isExported }) => isExported) : all;
    const namespace: Declared = { kind: 'declared', name, declarations, home, blocks: [] };
    for (const { scope: inside, comment } of declarations) {
      if (inside && !hides(comment)) namespace.blocks.push(bind(inside, { ...place, parent: home, namespace }));
    }
    home.declared.set(name, namespace);
  }
  return home;
}

/** The declarations of one name that the reference may show. */
export function visible(declarations: Declaration[]): Declaration[] {
  const shown = declarations.filter(({ comment }) => !hides(comment));
  const isOverload = (each: Declaration): boolean => !!each.parameters && each.isImplementation === false;
  const isHiddenGetter = (each: Declaration): boolean => /\bget$/.test(each.keywords) && hides(each.comment);
  // A function whose overloads are all hidden is hidden, and so is the setter of a hidden getter.
  if (declarations.some(isOverload) && !shown.some(isOverload)) return shown.filter((each) => !each.parameters);
  return declarations.some(isHiddenGetter) ? shown.filter(({ comment }) => comment) : shown;
}

export function isHidden(entity: Entity): boolean {
  if (entity.kind === 'foreign') return false;
  if (entity.kind === 'module') return hides(entity.outline.comment);
  return visible(entity.declarations).length === 0 || hides(entity.home.outline.comment);
}
