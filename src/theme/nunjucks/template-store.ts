import type { Place } from '../../core/diagnostic.js';
import { hashOf } from '../../core/hash.js';
import { PRECOMPILED } from '../generated/templates.js';
import { compileTemplate } from './compile.js';
import { internals, type Environment, type Template } from '../../sandbox/templates/internals.js';

export interface TemplateSource {
  /** From its theme's root. Relative names in it start here. */
  path: string;
  /** Absolute, for diagnostics. */
  file: string;
  text: string;
  isBundled: boolean;
}

export interface TemplateLoader {
  load(name: string): TemplateSource | undefined;
  /** To suggest one in place of a missing template. */
  names(): string[];
}

/** A mark names a line of a theme with one number: line N of this template has `firstMark + N`. */
export interface StoredTemplate extends TemplateSource {
  template: Template;
  firstMark: number;
}

export function holds({ firstMark, text }: StoredTemplate, mark: number): boolean {
  return mark > firstMark && mark <= firstMark + text.length + 1;
}

/** Compiles each of a theme's templates once, when it is first asked for. */
export class TemplateStore {
  private readonly byName = new Map<string, StoredTemplate>();
  private readonly byFile = new Map<string, StoredTemplate>();
  private nextMark = 0;

  constructor(
    readonly loader: TemplateLoader,
    private readonly environment: Environment,
  ) {}

  /** Throws a DiagnosticError for the template's syntax error, if it has one. */
  named(name: string): StoredTemplate | undefined {
    const known = this.byName.get(name);
    if (known) return known;
    const source = this.loader.load(name);
    if (!source) return undefined;
    const stored = this.byFile.get(source.file) ?? this.compile(source);
    this.byName.set(name, stored);
    return stored;
  }

  inFile(file: string): StoredTemplate | undefined {
    return this.byFile.get(file);
  }

  holding(mark: number): StoredTemplate | undefined {
    return [...this.byFile.values()].find((stored) => holds(stored, mark));
  }

  placeOf(mark: number): Place | undefined {
    const stored = this.holding(mark);
    return stored && { file: stored.file, line: mark - stored.firstMark };
  }

  private compile(source: TemplateSource): StoredTemplate {
    const { file, text } = source;
    const firstMark = this.nextMark;
    const code = PRECOMPILED.get(hashOf(text)) ?? compileTemplate(text, file);
    const obj: unknown = new Function('file', 'firstMark', code)(file, firstMark);
    const template = new internals.Template({ type: 'code', obj }, this.environment, file, true);
    const stored = { ...source, template, firstMark };
    this.byFile.set(file, stored);
    this.nextMark += text.length + 1;
    return stored;
  }
}
