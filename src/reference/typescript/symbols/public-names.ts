// Decides what is public and by which names. Each thing is shown once, under the shortest of them.

import { notice, warning, type Report } from '../../../core/diagnostic.js';
import { joinPath, parentOf } from '../../../core/paths.js';
import type { Entry } from '../modules/entries.js';
import { isHidden, type Entity, type Export, type Module, type Program } from '../modules/program.js';
import type { ProjectFiles } from '../modules/project-files.js';
import { isRelative } from '../modules/specifiers.js';
import { hides } from '../syntax/comment.js';
import type { DocComment, Target } from '../syntax/outline.js';

/** An entry, or something that one exports. */
export interface Public {
  entity: Entity;
  /** The last part of its name. */
  key: string;
  /** The first is the one that it is shown under. The main entry's is empty, unless there is a prefix. */
  names: string[];
  /** The further keys that its parent exports it as. */
  otherKeys: string[];
  /** Where it is exported. */
  file: string;
  line: number;
  /** A comment on its export, which comes before its own. */
  note?: { comment: DocComment; home: Module };
  /** What it exports and shows. */
  children: Public[];
  /** What it exports and another shows. */
  shownElsewhere: Public[];
  /** The packages that it exports all of. */
  foreignStars: string[];
}

/** A namespace passes this many of its names on to its members, so that names cannot multiply without end. */
const NAMES_PASSED_ON = 4;

export function qualify(parent: string, key: string): string {
  return parent === '' ? key : `${parent}.${key}`;
}

export class PublicNames {
  readonly entries: Public[];
  /** Every key that each module or namespace exports. */
  private readonly keys = new Map<Public, [key: string, exported: Public][]>();
  private readonly known = new Map<Entity, Public>();

  constructor(
    entries: Entry[],
    prefix: string,
    private readonly program: Program,
    private readonly files: ProjectFiles,
    private readonly report: Report,
  ) {
    this.entries = entries.map(({ module, subpath }) =>
      this.add(module, subpath, [joinPath(prefix, subpath)], { file: module.file, line: 1 }),
    );
    // The list grows as it is walked, so shorter names are given first.
    const waiting = [...this.entries];
    for (const parent of waiting) for (const child of this.visit(parent)) waiting.push(child);
    this.giveOtherNames();
  }

  private giveOtherNames(): void {
    const waiting = this.entries.map((entry): [Public, string] => [entry, entry.names[0] ?? '']);
    const passedOn = new Map<Public, number>();
    for (const [parent, parentName] of waiting) {
      const count = passedOn.get(parent) ?? 0;
      if (count === NAMES_PASSED_ON) continue;
      passedOn.set(parent, count + 1);
      for (const [key, exported] of this.keys.get(parent) ?? []) {
        const name = qualify(parentName, key);
        if (name !== exported.names[0]) exported.names.push(name);
        // A member of the default export is not written after the word `default`.
        if (key !== 'default' || exported.key === key) waiting.push([exported, name]);
      }
    }
  }

  of(entity: Entity | undefined): Public | undefined {
    return entity && this.known.get(entity);
  }

  private add(entity: Entity, key: string, names: string[], place: Pick<Public, 'file' | 'line' | 'note'>): Public {
    const added = { entity, key, names, ...place, otherKeys: [], children: [], shownElsewhere: [], foreignStars: [] };
    this.known.set(entity, added);
    return added;
  }

  private visit(parent: Public): Public[] {
    const { entity: owner } = parent;
    const modules = owner.kind === 'module' ? [owner] : owner.kind === 'declared' ? owner.blocks : [];
    // `export = kiln` makes the contents of the namespace `kiln` the module's, where they are shown.
    const exported = this.exportedBy(modules, parent);
    const keys: [string, Public][] = [];
    this.keys.set(parent, keys);
    const taken = new Set(exported.map(({ link }) => link.as));
    const isOwnName = ({ link, entity }: (typeof exported)[number]): boolean =>
      entity.kind === 'declared' && entity.name === link.as;
    const named = new Set(exported.filter(isOwnName).map(({ entity }) => entity));
    const isSecond = (each: (typeof exported)[number]): boolean =>
      each.link.as === 'default' || (named.has(each.entity) && !isOwnName(each));

    const [children, elsewhere] = [new Set<Public>(), new Set<Public>()];
    for (const { link, home, entity, note } of exported.sort((a, b) => Number(isSecond(a)) - Number(isSecond(b)))) {
      const known = this.known.get(entity);
      if (known) {
        keys.push([link.as, known]);
        if (children.has(known)) known.otherKeys.push(link.as);
        else elsewhere.add(known);
        continue;
      }
      const declaredAs = link.as === 'default' ? nameOfDefault(entity, link.target) : undefined;
      const key = declaredAs !== undefined && !taken.has(declaredAs) ? declaredAs : link.as;
      const place = { file: home.file, line: link.target.line, note };
      const child = this.add(entity, key, [qualify(parent.names[0] ?? '', key)], place);
      keys.push([key, child]);
      if (key !== link.as) {
        child.otherKeys.push(link.as);
        keys.push([link.as, child]);
      }
      children.add(child);
    }
    parent.shownElsewhere = [...elsewhere];
    return (parent.children = [...children]);
  }

  private exportedBy(modules: Module[], parent: Public): (Export & { entity: Entity; note: Public['note'] })[] {
    const { program } = this;
    const exports = modules.flatMap((home): Export[] => {
      for (const star of program.starsOf(home).foreign) {
        if (!this.reportIfMissing(star.from, star.target, star.home)) parent.foreignStars.push(star.from);
      }
      const table = program.exportsOf(home);
      const { assigned } = home.scope;
      const isValue = assigned && program.follow(assigned, home)?.kind === 'declared';
      return [...(isValue ? [{ link: { as: 'default', target: assigned }, home }] : []), ...table.values()];
    });
    return exports.flatMap((each) => {
      const { link, home } = each;
      const comments = program.commentsAlong(each);
      if (comments.some(({ comment }) => hides(comment))) return [];
      const entity = program.exported(each);
      if (!entity) this.reportUnknown(each);
      if (!entity || isHidden(entity)) return [];
      if (entity.kind === 'foreign' && this.reportIfMissing(entity.from, link.target, home)) return [];
      return [{ ...each, entity, note: comments[0] }];
    });
  }

  /** A relative import of nothing is a mistake, or a file that a build makes. */
  private reportIfMissing(from: string, { line, from: written }: Target, { file }: Module): boolean {
    if (!isRelative(from) || /\.(?:json|vue|svelte|astro|css|wasm|node)$/.test(from)) return false;
    if (written === from && this.files.has(joinPath(parentOf(file), from))) return false;
    const message = `"${from}" is not in the repository, so the reference lacks what is exported from it. Correct the path, or commit the file.`;
    this.report(warning('typescript-export', message, { file, line }));
    return true;
  }

  private reportUnknown({ link: { as, target }, home }: Export): void {
    const from = target.from ?? home.imports.get(target.name)?.target.from;
    const source = from === undefined ? undefined : this.program.import(from, home);
    if (source?.kind === 'module' && source.outline.syntaxError) return;
    const message = `The declaration of "${as}" was not found, so the reference lacks it. Export a name that is declared at the top level of a module.`;
    this.report(notice('typescript-export', message, { file: home.file, line: target.line }));
  }
}

/** A default export is known by the name that its file gives it. */
function nameOfDefault(entity: Entity, { name }: Target): string | undefined {
  return [entity.kind === 'declared' ? entity.name : '', name].find((each) => /^(?!default$)[^.#]+$/.test(each));
}
